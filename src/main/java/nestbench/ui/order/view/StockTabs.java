package nestbench.ui.order.view;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TabPane;
import nestbench.io.cutlist.choices.Target;
import nestbench.model.job.Stock;
import nestbench.typed.TypedDefects;
import nestbench.ui.common.Controls;
import nestbench.ui.defects.DefectsWindow;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.order.view.OptionalColumns.Group;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Row;
import nestbench.ui.table.view.EntryTableView;
import nestbench.ui.table.view.TableGroup;
import nestbench.ui.table.view.TablePane;
import org.kordamp.ikonli.feather.Feather;

/** Tabs for the sheets and the remnants, of a job or of the stock room. */
public class StockTabs extends TabPane {
    private final OrderViewModel order;
    private final TableGroup tables;
    private final List<EntryTableView<Stock>> stock = new ArrayList<>();

    /** @param isRoom whether they are the stock room's, whose rows have places and keep the order in which they came in */
    public StockTabs(OrderViewModel order, TableGroup tables, OptionalColumns columns, boolean isRoom) {
        this.order = order;
        this.tables = tables;
        getStyleClass().add("dense");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        for (EntryTable<Stock> table : List.of(order.sheets(), order.remnants())) {
            TablePane<Stock> pane = tables.add(table, !isRoom);
            pane.table().addToMenu(List.of(drawDefectsItem()));
            pane.table().column("place").setVisible(isRoom);
            pane.addBeforeFilter(Controls.button(
                    "draw-defects-" + table.key(),
                    tr("Defects…"),
                    Feather.EDIT_2,
                    tr("Draw the defects of the chosen row on its sheet"),
                    this::drawDefects));
            getTabs().add(pane.asTab());
            stock.add(pane.table());
        }
        columns.follow(order, () -> {
            boolean books = order.rules().hasSaw()
                    || stock.stream().anyMatch(view -> OptionalColumns.isUsed(view.model(), "book"));
            for (EntryTableView<Stock> view : stock) {
                view.column("book").setVisible(books);
                view.column("defects").setVisible(isRoom || columns.shows(Group.DEFECTS, view.model(), "defects"));
            }
        });
    }

    /** The table that is in front; nothing if another tab is. */
    public Optional<Target> target() {
        return switch (getSelectionModel().getSelectedIndex()) {
            case 0 -> Optional.of(Target.SHEETS);
            case 1 -> Optional.of(Target.REMNANTS);
            default -> Optional.empty();
        };
    }

    /** The command that opens the chosen sheet or remnant for drawing. */
    public final MenuItem drawDefectsItem() {
        return Controls.menuItem(tr("Draw defects…"), "Shortcut+K", this::drawDefects);
    }

    private void drawDefects() {
        tables.finishEditing();
        int index = getSelectionModel().getSelectedIndex() == 1 ? 1 : 0;
        getSelectionModel().select(index);
        EntryTableView<Stock> view = stock.get(index);
        Row<Stock> row =
                view.getItems().get(Math.max(0, view.getSelectionModel().getSelectedIndex()));
        order.attempt(() -> new DefectsWindow(
                        getScene().getWindow(),
                        order.defectsOf(row),
                        defects -> row.edit("defects", TypedDefects.format(defects, order.unit())))
                .show());
    }
}
