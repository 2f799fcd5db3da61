package nestbench.ui.order.view;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.control.Tab;
import nestbench.ui.common.Controls;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.order.view.OptionalColumns.Group;
import nestbench.ui.rules.MachineView;
import nestbench.ui.rules.RulesForm;
import nestbench.ui.rules.RulesView;
import nestbench.ui.rules.SawView;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.view.EntryTableView;
import nestbench.ui.table.view.FormView;
import nestbench.ui.table.view.TableGroup;

/** All of a job but its items. It is only as high as the tab in front needs, so its titles stand below, where they keep their place. */
final class SetUpTabs extends StockTabs {
    private static final double AROUND_THE_ROWS = 96;
    private static final int LEAST_ROWS = 2;
    private static final double HEIGHT_OF_A_FORM = 350;

    private static final double MOST_SHARE_OF_A_TABLE = 0.35;
    private static final double MOST_SHARE_OF_A_FORM = 0.52;

    private final TableGroup tables;
    private double heightOfThePage;

    SetUpTabs(OrderViewModel order, TableGroup tables, OptionalColumns columns) {
        super(order, tables, columns, false);
        this.tables = tables;
        setSide(Side.BOTTOM);
        setMinHeight(USE_PREF_SIZE);
        getStyleClass().add("set-up");
        RulesForm rules = order.rules();
        Tab machine = Controls.tab(
                "machine",
                "",
                () -> new MachineView(rules, columns.wanted(Group.DEFECTS), columns.wanted(Group.RACKS)));
        Stream.of(order.materials(), order.bands(), order.matches())
                .forEach(table -> getTabs().add(tables.add(table, false).asTab()));
        getTabs()
                .addAll(List.of(
                        Controls.tab("rules", tr("Rules"), () -> new RulesView(rules, order::changeUnit)),
                        machine,
                        Controls.tab("saw", tr("Saw"), () -> new SawView(rules))));
        order.draft().subscribe(draft -> {
            // The title counts the rules that are set, which would otherwise go unseen behind the tab.
            long set = rules.machineRulesSet();
            machine.setText(tr("Machine") + (set == 0 ? "" : " (" + set + ")"));
            fitHeight();
        });
        getSelectionModel().selectedItemProperty().subscribe(tab -> fitHeight());
        // Matching brings the sets forward, and the next job would start on an empty table of them.
        order.job().subscribe((before, now) -> {
            if (now.filter(job -> job.items().isEmpty()).isPresent()
                    && tables.tableOn(getSelectionModel().getSelectedItem())
                            .filter(order.matches()::equals)
                            .isPresent()) {
                getSelectionModel().selectFirst();
            }
        });
    }

    void show(EntryTable<?> table) {
        tables.bringForward(table, this);
    }

    /** Brings forward the tab that has it, and says whether one has. */
    boolean focusRule(String key) {
        Tab inFront = getSelectionModel().getSelectedItem();
        for (Tab tab : getTabs()) {
            getSelectionModel().select(tab);
            if (tab.getContent() instanceof FormView form && form.control(key).isPresent()) {
                getScene().getRoot().layout();
                form.focus(form.control(key).get());
                return true;
            }
        }
        getSelectionModel().select(inFront);
        return false;
    }

    /** Most of the page stays with the items. */
    void fitTo(double height) {
        heightOfThePage = height;
        fitHeight();
    }

    private void fitHeight() {
        Tab inFront = getSelectionModel().getSelectedItem();
        setPrefHeight(tables.tableOn(inFront)
                .map(table -> AROUND_THE_ROWS
                        + EntryTableView.ROW_HEIGHT
                                * Math.max(LEAST_ROWS, Math.min(table.rows().size(), mostRows())))
                .orElse(Math.min(HEIGHT_OF_A_FORM, heightOfThePage * MOST_SHARE_OF_A_FORM)));
    }

    private int mostRows() {
        return (int) ((heightOfThePage * MOST_SHARE_OF_A_TABLE - AROUND_THE_ROWS) / EntryTableView.ROW_HEIGHT);
    }
}
