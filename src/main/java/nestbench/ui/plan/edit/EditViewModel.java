package nestbench.ui.plan.edit;

import static nestbench.words.Words.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Stock;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.service.edit.DropOutcome;
import nestbench.service.edit.EditResult;
import nestbench.service.edit.EditedSheet;
import nestbench.service.edit.Move;
import nestbench.service.edit.PartGroup;
import nestbench.service.edit.PickedParts;
import nestbench.service.edit.PlanEdits;
import nestbench.service.edit.SpaceFilling;
import nestbench.service.edit.Tray;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.plan.ShownLayout;
import org.jspecify.annotations.Nullable;

/** What is chosen on the sheet that is drawn large, what is being carried, and the edits that follow. Each edit is one step of undo. */
public final class EditViewModel {
    private final PlanViewModel plans;
    private final Runnable endSearch;
    private final Consumer<String> status;
    private final ObjectProperty<Optional<Selection>> selection = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<MovingParts>> carry = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty refusal = new SimpleStringProperty("");
    private @Nullable EditedSheet sheet;

    /** @param endSearch one that went on would replace the plan that is being edited */
    public EditViewModel(PlanViewModel plans, Runnable endSearch, Consumer<String> status) {
        this.plans = plans;
        this.endSearch = endSearch;
        this.status = status;
        plans.plan().subscribe((before, now) -> carry.set(Optional.empty()));
        plans.chosen().subscribe((before, now) -> {
            sheet = null;
            selection.set(Optional.empty());
            refusal.set("");
            carry.get().ifPresent(held -> carry(held.held(), held.swaps(), held.turned()));
        });
    }

    public ReadOnlyObjectProperty<Optional<Selection>> selection() {
        return selection;
    }

    public ReadOnlyObjectProperty<Optional<MovingParts>> carry() {
        return carry;
    }

    /** Why the last edit was not made; empty once the planner goes on. */
    public ReadOnlyStringProperty refusal() {
        return refusal;
    }

    public Optional<PartGroup> chosenParts() {
        return selection.get().map(Selection::parts);
    }

    public void selectAt(long x, long y) {
        select(sheet().flatMap(shown -> Selection.at(shown, x, y)));
    }

    /** The next part or leftover that way, or at first the one at the sheet's corner. */
    public void select(Direction direction) {
        List<Selection> all = sheet().map(Selection::allOn).orElse(List.of());
        select(selection
                .get()
                .map(now ->
                        direction.next(now.outline(), all, Selection::outline).orElse(now))
                .or(() -> all.stream()
                        .min(Comparator.comparingLong(
                                one -> one.outline().x() + one.outline().y()))));
    }

    /** The strip around what is chosen, and after the widest, its first part again. */
    public void widen() {
        chosenParts()
                .ifPresent(parts -> sheet().flatMap(
                                shown -> shown.stripsAround(parts).stream().findFirst())
                        .ifPresentOrElse(
                                strip -> select(Optional.of(Selection.of(strip))),
                                () -> selectAt(
                                        parts.parts().get(0).bounds().middle(Axis.X),
                                        parts.parts().get(0).bounds().middle(Axis.Y))));
    }

    public void widenFully() {
        chosenParts()
                .flatMap(parts -> sheet().flatMap(
                                shown -> shown.stripsAround(parts).stream().reduce((inner, outer) -> outer)))
                .ifPresent(strip -> select(Optional.of(Selection.of(strip))));
    }

    /** Puts back what is carried, or else lets go of what is chosen. */
    public void cancel() {
        if (carry.get().isEmpty()) {
            select(Optional.empty());
        }
        carry.set(Optional.empty());
        refusal.set("");
    }

    public void pickUp() {
        onParts((shown, parts) -> carry(PickedParts.on(shown, parts), false, false));
    }

    public void pickUpToSwap() {
        onParts((shown, parts) -> carry(PickedParts.on(shown, parts), true, false));
    }

    /** From the tray. It goes to a sheet of its own material if the chosen one is not. */
    public void pickUp(Tray.Entry entry) {
        Predicate<ShownLayout> suits =
                shown -> shown.stock().material().equals(entry.item().material());
        if (plans.chosen().get().filter(suits).isEmpty()) {
            plans.layouts().stream()
                    .filter(suits)
                    .reduce((earlier, later) -> later)
                    .ifPresentOrElse(
                            plans::choose,
                            () -> spareStock().stream()
                                    .filter(stock ->
                                            stock.material().equals(entry.item().material()))
                                    .findFirst()
                                    .ifPresent(plans::addEmptySheet));
        }
        select(Optional.empty());
        carry(entry.held(), false, false);
    }

    public void carryTo(long x, long y) {
        carry.set(carry.get().map(held -> held.at(x, y)));
    }

    public void carryOffTheSheet() {
        carry.set(carry.get().map(MovingParts::offTheSheet));
    }

    public void carry(Direction direction) {
        carry.set(carry.get().map(held -> held.stepped(direction)));
    }

    /** Where it cannot go, it returns to where it was, and the reason stays on show. */
    public void putDown() {
        Optional<DropOutcome> drop = carry.get().map(MovingParts::drop);
        carry.set(Optional.empty());
        drop.ifPresent(outcome -> edit(plan -> outcome.make()));
    }

    /** Wherever it fits best on that sheet. */
    public void putOn(ShownLayout other) {
        carry.get().map(MovingParts::held).ifPresent(held -> {
            carry.set(Optional.empty());
            if (!held.isOn(other.sheet())) {
                edit(plan -> new Move(plan, held, other.sheet()).anywhere().make());
            }
        });
    }

    /** What is carried, or else what is chosen. */
    public void toTheTray() {
        Optional<PickedParts> held = carry.get()
                .map(MovingParts::held)
                .or(() -> sheet().flatMap(shown -> chosenParts().map(parts -> PickedParts.on(shown, parts))));
        carry.set(Optional.empty());
        held.ifPresent(parts -> Optional.ofNullable(parts.from())
                .ifPresent(from -> edit(plan -> PlanEdits.remove(plan, from, parts.group()))));
    }

    /** What is carried, or else what is chosen. */
    public void turn() {
        if (carry.get().isPresent()) {
            carry.set(carry.get().map(MovingParts::turnedRound));
        } else {
            onParts((shown, parts) -> edit(plan -> PlanEdits.turn(plan, shown, parts)));
        }
    }

    /** Its parts go to the tray. */
    public void removeSheet() {
        sheet().ifPresent(shown -> {
            if (shown.layout().parts().isEmpty()) {
                plans.removeEmptySheet();
            } else {
                edit(plan -> PlanEdits.clear(plan, shown));
            }
        });
    }

    public boolean canTakeOneSheet() {
        return plans.chosen().get().filter(shown -> shown.run().sheets() > 1).isPresent();
    }

    public void takeOneSheet() {
        sheet().filter(shown -> canTakeOneSheet())
                .ifPresent(shown -> edit(plan -> PlanEdits.takeOneSheet(plan, shown)));
    }

    /** That of the chosen layout's material first. */
    public List<Stock> spareStock() {
        String material =
                plans.chosen().get().map(shown -> shown.stock().material()).orElse("");
        return plans.plan().get().map(PlanEdits::spareStock).orElse(List.of()).stream()
                .sorted(Comparator.comparing(stock -> !stock.material().equals(material)))
                .toList();
    }

    public void addEmptySheet(Stock stock) {
        endSearch.run();
        plans.addEmptySheet(stock);
        status.accept(tr("Drag parts onto the empty sheet. It joins the plan with its first part"));
    }

    /** For the chosen piece of waste, or failing that for the sheet's largest. */
    public List<SpaceFilling.Choice> partsThatFit() {
        Optional<Selection> space = selection
                .get()
                .filter(chosen -> chosen.parts() == null)
                .or(() -> sheet().flatMap(
                                shown -> shown.leftovers().stream().max(Comparator.comparingDouble(Rect::roughArea)))
                        .map(piece -> new Selection(piece, null)));
        endSearch.run();
        select(space);
        return space.flatMap(chosen -> sheet().map(shown ->
                        SpaceFilling.choices(plans.plan().get().orElseThrow(), shown, chosen.outline())))
                .orElse(List.of());
    }

    public void fillWith(SpaceFilling.Choice choice) {
        edit(plan -> choice.drop().make());
    }

    private void select(Optional<Selection> next) {
        refusal.set("");
        selection.set(next);
        plans.litItem()
                .set(next.map(Selection::parts)
                        .map(PartGroup::parts)
                        .filter(parts ->
                                parts.stream().map(Part::item).distinct().count() == 1)
                        .map(parts -> parts.get(0).item())
                        .orElse(""));
    }

    private Optional<EditedSheet> sheet() {
        if (sheet == null) {
            sheet = plans.chosen().get().map(ShownLayout::sheet).orElse(null);
        }
        return Optional.ofNullable(sheet);
    }

    private void onParts(BiConsumer<EditedSheet, PartGroup> action) {
        sheet().ifPresent(shown -> chosenParts().ifPresent(parts -> action.accept(shown, parts)));
    }

    private void carry(PickedParts held, boolean swaps, boolean turned) {
        endSearch.run();
        refusal.set("");
        try {
            carry.set(sheet().map(
                            shown -> MovingParts.over(plans.plan().get().orElseThrow(), held, shown, swaps, turned)));
        } catch (BadInputException e) {
            carry.set(Optional.empty());
            refusal.set(e.getMessage());
        }
    }

    private void edit(Function<Plan, EditResult> change) {
        endSearch.run();
        Plan before = plans.plan().get().orElseThrow();
        try {
            EditResult edited = change.apply(before);
            if (!edited.plan().layouts().equals(before.layouts()) || edited.place() == null) {
                plans.show(edited);
                status.accept(
                        tr("Changed by hand; the plan is now {0}", edited.plan().id()));
            }
            Optional.ofNullable(edited.place()).ifPresent(this::selectAllIn);
        } catch (BadInputException e) {
            refusal.set(e.getMessage());
        }
    }

    private void selectAllIn(Rect place) {
        select(sheet().flatMap(shown -> shown.groups().stream()
                        .filter(group -> place.contains(group.outline()))
                        .findFirst()
                        .map(part -> shown.stripsAround(part).stream()
                                .filter(strip -> place.contains(strip.outline()))
                                .reduce(part, (inner, outer) -> outer)))
                .map(Selection::of));
    }
}
