package nestbench.ui.order.view;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import nestbench.drawing.captions.Captions;
import nestbench.model.Numbers;
import nestbench.model.job.Item;
import nestbench.ui.common.Controls;
import nestbench.ui.library.JobLibraryViewModel;
import nestbench.ui.order.Banding;
import nestbench.ui.order.Edge;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.table.Row;
import nestbench.ui.table.view.EntryTableView;

/** The ways of banding the chosen rows: their pictures, keys, menu items, and the choice of the band. */
final class BandControls extends HBox {
    private static final Set<Edge> ALL = EnumSet.allOf(Edge.class);

    private final OrderViewModel order;
    private final JobLibraryViewModel library;
    private final EntryTableView<Item> table;
    private final Banding banding;
    private final MenuButton chooser = styled(new MenuButton(), "flat");

    BandControls(OrderViewModel order, JobLibraryViewModel library, EntryTableView<Item> table) {
        this.order = order;
        this.library = library;
        this.table = table;
        banding = new Banding(order);
        table.drawWith("edges", column -> new EdgesCell(order, column, this::edgeClicked));
        table.addEventHandler(KeyEvent.KEY_TYPED, this::keyTyped);
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (table.isFocusedOn("edges")
                    && !event.isShortcutDown()
                    && (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE)) {
                bare();
            }
        });

        chooser.setId("band");
        chooser.setMnemonicParsing(false);
        chooser.setTooltip(new Tooltip(tr("The band that a click on an edge puts on")));
        chooser.textProperty()
                .bind(banding.chosen()
                        .map(name -> name.isEmpty() ? tr("Band: usual") : tr("Band: {0}", Numbers.shortened(name))));
        Controls.fillWhenOpened(chooser, () -> {
            List<MenuItem> items = new ArrayList<>(List.of(Controls.menuItem(
                    tr("The material's usual band"), () -> banding.chosen().set(""))));
            items.addAll(bandItems(banding.chosen()::set));
            return items;
        });
        getStyleClass().add("band-controls");
        getChildren()
                .addAll(
                        chooser,
                        withTip(
                                Controls.textButton("band-all", tr("All edges"), () -> toggle(ALL), "flat"),
                                tr("Band every edge of the chosen rows")),
                        withTip(
                                Controls.textButton("band-none", tr("None"), this::bare, "flat"),
                                tr("Take the bands off the chosen rows")));
    }

    Menu menu() {
        Menu menu = new Menu(tr("Band the chosen rows"));
        for (Edge edge : Edge.values()) {
            menu.getItems().add(Controls.menuItem(edge.title(), "Alt+" + edge.digit(), () -> toggle(Set.of(edge))));
        }
        menu.getItems()
                .addAll(
                        Controls.menuItem(tr("All edges"), "Alt+5", () -> toggle(ALL)),
                        Controls.menuItem(tr("None"), "Alt+0", this::bare));
        return menu;
    }

    private static Button withTip(Button button, String tip) {
        button.setTooltip(new Tooltip(tip));
        button.setFocusTraversable(false);
        return button;
    }

    private void keyTyped(KeyEvent event) {
        if (table.isFocusedOn("edges") && !event.isAltDown() && !event.isShortcutDown()) {
            switch (event.getCharacter().toLowerCase(Locale.ROOT)) {
                case "1", "2", "3", "4" ->
                    toggle(Stream.of(Edge.values())
                            .filter(edge -> edge.digit().equals(event.getCharacter()))
                            .collect(Collectors.toSet()));
                case "a", "5", " " -> toggle(ALL);
                case "0" -> bare();
                default -> {}
            }
        }
    }

    private void edgeClicked(Row<Item> row, Edge edge) {
        table.finishEditing();
        table.requestFocus();
        if (!table.actions().chosenRows().contains(row)) {
            table.goTo(order.items().rows().indexOf(row), "edges");
        }
        toggle(Set.of(edge));
    }

    private void bare() {
        table.finishEditing();
        banding.bare(table.actions().chosenRows());
        table.requestFocus();
    }

    private void toggle(Set<Edge> edges) {
        table.finishEditing();
        table.requestFocus();
        List<Row<Item>> rows = table.actions().chosenRows();
        if (banding.toggle(rows, edges, "")) {
            keepAsUsual(rows, banding.chosen().get());
        } else {
            askForBand(band -> {
                banding.toggle(rows, edges, band);
                keepAsUsual(rows, band);
            });
        }
    }

    private void keepAsUsual(List<Row<Item>> rows, String band) {
        library.keepAsUsualBand(
                rows.stream()
                        .filter(row -> Edge.bandsOf(row).contains(band))
                        .map(row -> row.text("material"))
                        .collect(Collectors.toSet()),
                band);
    }

    private void askForBand(Consumer<String> then) {
        if (order.library().bandNames().isEmpty()) {
            library.addBand("", then);
        } else {
            MenuItem question = new MenuItem(tr("Which band goes on this material?"));
            question.setDisable(true);
            ContextMenu menu = new ContextMenu(question);
            menu.getItems().addAll(bandItems(then));
            menu.show(table.focusedCell().orElse(chooser), Side.BOTTOM, 0, 0);
        }
    }

    private List<MenuItem> bandItems(Consumer<String> onChosen) {
        List<MenuItem> items = new ArrayList<>();
        order.library()
                .bandNames()
                .forEach(band -> items.add(Controls.menuItem(
                        Captions.joined(band.name(), band.detail()), () -> onChosen.accept(band.name()))));
        items.add(Controls.menuItem(tr("New band…"), () -> library.addBand("", onChosen)));
        return items;
    }
}
