package nestbench.ui.plan.edit;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.surface.Box;
import nestbench.model.Numbers;
import nestbench.model.geometry.Unit;
import nestbench.model.plan.Part;
import nestbench.service.edit.EditedSheet;
import nestbench.service.edit.SpaceFilling;
import nestbench.ui.common.Controls;
import nestbench.ui.plan.PlanViewModel;

/** The edits as menus, each with the key that does the same on the sheet. */
public final class EditMenus {
    private static final int MOST_STOCK_LISTED = 30;

    private record Command(KeyCode key, String title, BooleanSupplier possible, Runnable action) {}

    private final PlanViewModel plans;
    private final EditViewModel edits;
    private final LayoutCanvas canvas;
    private final ContextMenu open = new ContextMenu();
    private final List<List<Command>> commands;

    /** @param findItem lists the layouts that have the item with that id */
    public EditMenus(PlanViewModel plans, EditViewModel edits, LayoutCanvas canvas, Consumer<String> findItem) {
        this.plans = plans;
        this.edits = edits;
        this.canvas = canvas;
        BooleanSupplier idle =
                () -> edits.carry().get().isEmpty() && plans.chosen().get().isPresent();
        BooleanSupplier hasParts =
                () -> idle.getAsBoolean() && edits.chosenParts().isPresent();
        BooleanSupplier partsOrCarried =
                () -> edits.chosenParts().isPresent() || edits.carry().get().isPresent();
        commands = List.of(
                List.of(
                        new Command(KeyCode.M, tr("Move"), hasParts, edits::pickUp),
                        new Command(KeyCode.R, tr("Turn"), partsOrCarried, edits::turn),
                        new Command(KeyCode.X, tr("Swap with another"), hasParts, edits::pickUpToSwap),
                        new Command(KeyCode.DELETE, tr("Put in the tray"), partsOrCarried, edits::toTheTray),
                        new Command(KeyCode.S, tr("Choose its strip"), hasParts, edits::widen),
                        new Command(
                                KeyCode.L,
                                tr("List this item's layouts"),
                                hasParts,
                                () -> findItem.accept(edits.chosenParts()
                                        .orElseThrow()
                                        .parts()
                                        .get(0)
                                        .item()))),
                List.of(new Command(KeyCode.F, tr("Fill this space…"), idle, () -> showAtTheSelection(partsThatFit()))),
                List.of(
                        new Command(
                                KeyCode.A,
                                tr("Add an empty sheet or a remnant…"),
                                () -> true,
                                () -> showAtTheSelection(spareStock())),
                        new Command(
                                KeyCode.O,
                                tr("Take one sheet out of the run"),
                                () -> idle.getAsBoolean() && edits.canTakeOneSheet(),
                                edits::takeOneSheet),
                        new Command(KeyCode.E, tr("Empty the sheet into the tray"), idle, edits::removeSheet),
                        new Command(KeyCode.P, tr("Pin or unpin this layout"), idle, plans::togglePin)));
    }

    /** A key is named in the text, since a menu's own shortcut would also act while a box is typed in. */
    public List<MenuItem> all() {
        List<MenuItem> items = new ArrayList<>();
        for (List<Command> group : commands) {
            if (!items.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            for (Command command : group) {
                MenuItem item = Controls.menuItem(command.title + "  (" + command.key.getName() + ")", () -> {
                    canvas.requestFocus();
                    // The menu that holds this item has yet to close.
                    Platform.runLater(command.action);
                });
                item.setDisable(!command.possible.getAsBoolean());
                items.add(item);
            }
        }
        return items;
    }

    /** Says whether the key has a command. */
    boolean press(KeyCode key) {
        Optional<Command> found = commands.stream()
                .flatMap(List::stream)
                .filter(command -> command.key == key)
                .findFirst();
        found.filter(command -> command.possible.getAsBoolean()).ifPresent(command -> command.action.run());
        return found.isPresent();
    }

    List<MenuItem> partsThatFit() {
        List<MenuItem> items = edits.partsThatFit().stream()
                .map(choice -> Controls.menuItem(describe(choice), () -> edits.fillWith(choice)))
                .toList();
        return items.isEmpty() ? nothing(tr("No part fits here within the rules")) : items;
    }

    public List<MenuItem> spareStock() {
        List<MenuItem> items = edits.spareStock().stream()
                .limit(MOST_STOCK_LISTED)
                .map(stock -> Controls.menuItem(
                        Captions.joined(
                                Captions.name(stock),
                                stock.material(),
                                stock.size().label(unit())),
                        () -> edits.addEmptySheet(stock)))
                .toList();
        return items.isEmpty() ? nothing(tr("All the job's stock is in use; add more under Sheets")) : items;
    }

    void show(List<MenuItem> items, double screenX, double screenY) {
        open.hide();
        open.getItems().setAll(items);
        open.show(canvas, screenX, screenY);
    }

    void showAtTheSelection(List<MenuItem> items) {
        Box box = edits.selection()
                .get()
                .flatMap(chosen -> canvas.view().map(view -> view.box(chosen.outline())))
                .orElse(new Box(0, 0, canvas.getWidth() / 2, 0));
        Point2D place = canvas.localToScreen(box.centreX(), box.centreY());
        show(items, place.getX(), place.getY());
    }

    void hide() {
        open.hide();
    }

    private String describe(SpaceFilling.Choice choice) {
        Part first = choice.held().group().parts().get(0);
        EditedSheet from = choice.held().from();
        return Captions.joined(
                first.match().isEmpty()
                        ? Numbers.shortened(Captions.numberAndName(
                                plans.chosen().get().orElseThrow().painter().itemOf(first.item())))
                        : tr("Set {0}", first.match()),
                choice.held().group().outline().size().label(unit()),
                from != null
                        ? tr("from layout {0}", from.index() + 1)
                        : choice.source() == SpaceFilling.Source.TRAY ? tr("from the tray") : tr("one more"));
    }

    private Unit unit() {
        return plans.plan().get().orElseThrow().job().unit();
    }

    private static List<MenuItem> nothing(String why) {
        MenuItem item = new MenuItem(why);
        item.setDisable(true);
        return List.of(item);
    }
}
