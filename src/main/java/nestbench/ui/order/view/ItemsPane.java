package nestbench.ui.order.view;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.model.Numbers;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.ui.common.Controls;
import nestbench.ui.library.JobLibraryViewModel;
import nestbench.ui.order.Edge;
import nestbench.ui.order.Matching;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.order.view.OptionalColumns.Group;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Row;
import nestbench.ui.table.view.EntryTableView;
import nestbench.ui.table.view.TablePane;
import org.kordamp.ikonli.feather.Feather;

/** The items, under a line with the machine and the commands for bands and sets. */
final class ItemsPane extends BorderPane {
    private final OrderViewModel order;
    private final EntryTableView<Item> table;
    private final BandControls bands;
    private final Runnable showSets;

    /** The lit item follows the row that is chosen here, and the other way round. */
    ItemsPane(
            OrderViewModel order,
            JobLibraryViewModel library,
            TablePane<Item> pane,
            OptionalColumns columns,
            StringProperty litItem,
            SetUpTabs setUp) {
        this.order = order;
        table = pane.table();
        showSets = () -> setUp.show(order.matches());
        bands = new BandControls(order, library, table);
        table.addToMenu(List.of(new SeparatorMenuItem()));
        table.addToMenu(menuItems());
        table.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, row) -> litItem.set(row == null ? "" : row.text("id")));
        litItem.addListener((property, before, id) -> chooseItem(id));
        columns.follow(order, () -> showColumnsInUse(columns));
        pane.addBeforeFilter(orderFilter());

        MenuButton more = styled(new MenuButton(tr("Columns"), null, columns.menuItems()), "flat");
        more.setId("columns");
        more.setMinWidth(USE_PREF_SIZE);
        Button match = Controls.button(
                "match-grain",
                tr("Match grain"),
                Feather.LINK,
                tr("Cut the chosen rows side by side, so that the grain runs on"),
                this::match);
        match.setFocusTraversable(false);
        setTop(styled(
                new HBox(
                        Controls.title(order.items().title()),
                        new MachineMenu(order, library),
                        rulesLink(library, setUp),
                        Controls.spacer(),
                        bands,
                        match,
                        more),
                "pane-heading"));

        setCenter(pane);
    }

    List<MenuItem> menuItems() {
        return List.of(
                bands.menu(),
                Controls.menuItem(tr("Match grain"), "Shortcut+G", this::match),
                Controls.menuItem(
                        tr("Take out of their sets"),
                        "Shortcut+Shift+G",
                        () -> new Matching(order).unmatch(table.actions().chosenRows())));
    }

    private void match() {
        table.finishEditing();
        order.attempt(() -> {
            if (new Matching(order).match(table.actions().chosenRows())) {
                showSets.run();
            }
        });
        table.requestFocus();
    }

    /** These columns would crowd the usual job, so they show only where they have a use. */
    private void showColumnsInUse(OptionalColumns columns) {
        EntryTable<Item> items = order.items();
        Map.of("order", Group.ORDERS, "rack", Group.RACKS, "extra", Group.EXTRAS, "allowance", Group.ALLOWANCES)
                .forEach((key, group) -> table.column(key).setVisible(columns.shows(group, items, key)));
        Stream.of(Edge.values())
                .forEach(edge -> table.column(edge.key())
                        .setVisible(columns.wanted(Group.BAND_NAMES).get()));
        Job job = order.asRead();
        table.column("value").setVisible(job.goal() == Goal.FILL);
        table.column("set").setVisible(!job.matches().isEmpty());
        boolean takesCircles = !order.rules().hasSaw()
                && order.rules().machineRulesSet() == 0
                && job.catalogue().bands().isEmpty()
                && job.matches().isEmpty();
        table.column("diameter").setVisible(takesCircles || columns.shows(Group.CIRCLES, items, "diameter"));
        table.column("cut")
                .setVisible(!job.catalogue().bands().isEmpty()
                        || job.rules().allowance() != 0
                        || OptionalColumns.isUsed(items, "allowance"));
    }

    /** The rules lie behind a tab, where a new job's kerf of 0 would go unseen. */
    private Hyperlink rulesLink(JobLibraryViewModel library, SetUpTabs setUp) {
        Hyperlink link = new Hyperlink();
        link.setId("kerf-link");
        link.setMinWidth(USE_PREF_SIZE);
        link.setFocusTraversable(false);
        link.setOnAction(event -> setUp.focusRule("kerf"));
        order.draft().subscribe(draft -> {
            String typed = order.rules().text("kerf");
            // A glass table or a shear takes nothing away.
            boolean none = typed.matches("[0., ]*") && library.machine().isEmpty();
            link.setText(Captions.joined(
                    order.unit().label(),
                    none
                            ? tr("Kerf 0: set the blade's width")
                            : tr("kerf {0}", typed.isBlank() ? "0" : Numbers.shortened(typed))));
            link.pseudoClassStateChanged(PseudoClass.getPseudoClass("doubtful"), none);
        });
        return link;
    }

    private MenuButton orderFilter() {
        ObjectProperty<Map<String, String>> required = order.items().required();
        MenuButton filter = styled(new MenuButton(), "flat");
        filter.setId("order-filter");
        filter.setMinWidth(USE_PREF_SIZE);
        filter.setMnemonicParsing(false);
        filter.textProperty()
                .bind(required.map(cells -> cells.isEmpty()
                        ? tr("All orders")
                        : Numbers.shortened(FinishCaptions.order(cells.getOrDefault("order", "")))));
        Controls.fillWhenOpened(
                filter,
                () -> Stream.concat(
                                Stream.of(Controls.menuItem(tr("All orders"), () -> required.set(Map.of()))),
                                orders().stream()
                                        .map(name -> Controls.menuItem(
                                                FinishCaptions.order(name), () -> required.set(Map.of("order", name)))))
                        .toList());
        order.draft().subscribe(draft -> {
            if (!required.get().isEmpty() && !orders().contains(required.get().get("order"))) {
                // Not at once, since the table may be in the middle of an edit.
                Platform.runLater(() -> required.set(Map.of()));
            }
        });
        return Controls.shownWhen(
                order.draft()
                        .map(draft -> orders().size() > 1 || !required.get().isEmpty()),
                filter);
    }

    private List<String> orders() {
        return order.items().distinct("order").isEmpty()
                ? List.of()
                : order.items().cells("order").distinct().toList();
    }

    private void chooseItem(String id) {
        Row<Item> chosen = table.getSelectionModel().getSelectedItem();
        if (!id.isEmpty() && (chosen == null || !chosen.text("id").equals(id))) {
            order.items().indexOf(id).ifPresent(row -> table.goTo(row, "name"));
        }
    }
}
