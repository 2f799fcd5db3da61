package nestbench.ui.table.view;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import nestbench.ui.common.Controls;
import nestbench.ui.table.Column;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Row;
import nestbench.ui.table.RowOrder;

/** A table that is typed in. A click on a heading sorts by that column. */
public final class EntryTableView<T> extends TableView<Row<T>> {

    private static final double SCROLL_BAR_WIDTH = 12;

    public static final double ROW_HEIGHT = 26;

    private final BlockActions<T> actions;
    private final EntryTable<T> model;
    private final GridEditing<T> editing;
    private final ColumnWidths<T> widths;

    public EntryTableView(EntryTable<T> model) {
        super(model.shown());
        this.model = model;
        CellSelection<Row<T>> selection = new CellSelection<>(this);
        setSelectionModel(selection);
        actions = new BlockActions<>(this, selection, model);
        editing = new GridEditing<>(this, model.format(), actions::clear);
        setId(model.key());
        setAccessibleText(model.title());
        getStyleClass().addAll("order-table", "bordered", "edge-to-edge");
        setFixedCellSize(ROW_HEIGHT);

        model.columns().forEach(column -> getColumns().add(tableColumn(column)));
        widths = new ColumnWidths<>(this, model);
        // A line that appears below the table must not cover the row that is being typed.
        heightProperty().subscribe((before, now) -> {
            if (isFocused() && now.doubleValue() < before.doubleValue()) {
                Platform.runLater(() ->
                        Controls.bringIntoView(this, Math.max(0, getFocusModel().getFocusedIndex())));
            }
        });
        setContextMenu(new ContextMenu());
        addToMenu(BlockActions.menuItems(() -> actions));
    }

    public EntryTable<T> model() {
        return model;
    }

    public BlockActions<T> actions() {
        return actions;
    }

    /** The menu bar holds the shortcuts, and sends them to the table in use. */
    public void addToMenu(List<MenuItem> items) {
        items.forEach(item -> item.setAccelerator(null));
        getContextMenu().getItems().addAll(items);
    }

    public TableColumn<Row<T>, ?> column(String key) {
        return getColumns().stream()
                .filter(column -> key.equals(GridEditing.columnOf(column).key()))
                .findFirst()
                .orElseThrow();
    }

    /** Gives a column cells of its own making. */
    public void drawWith(String key, Function<Column, RowCell<T>> cells) {
        int index = getColumns().indexOf(column(key));
        Column column = model.columns().get(index);
        TableColumn<Row<T>, Row<T>> drawn = tableColumn(column);
        drawn.setCellFactory(unused -> cells.apply(column));
        getColumns().set(index, drawn);
    }

    public boolean isFocusedOn(String key) {
        return column(key).equals(getFocusModel().getFocusedCell().getTableColumn());
    }

    /** Nothing while it is scrolled out of view. */
    public Optional<Node> focusedCell() {
        return lookupAll(".table-cell").stream()
                .filter(cell -> cell.isFocused() && cell.getParent().isVisible())
                .findFirst();
    }

    public double leastWidthOfColumns() {
        return widths.least() + SCROLL_BAR_WIDTH;
    }

    public void finishEditing() {
        editing.finish();
    }

    /** Goes back to the cell that was left, or failing that, to the first that is typed in. */
    public void resume() {
        requestFocus();
        if (getSelectionModel().isEmpty() || getFocusModel().getFocusedCell().getColumn() < 0) {
            editing.goTo(0, editing.firstColumn());
        }
    }

    /** Goes to a row of the whole table, lifting the filter if that hides it. */
    public void goTo(int row, String key) {
        Row<T> wanted = model.rows().get(row);
        if (!getItems().contains(wanted)) {
            model.filter().set("");
            model.required().set(Map.of());
        }
        editing.goTo(getItems().indexOf(wanted), Math.max(0, getVisibleLeafIndex(column(key))));
    }

    private TableColumn<Row<T>, Row<T>> tableColumn(Column column) {
        TableColumn<Row<T>, Row<T>> view = new TableColumn<>();
        Label heading = new Label(column.title());
        heading.setTooltip(new Tooltip(column.help()));
        heading.setOnMouseClicked(event -> {
            editing.finish();
            new RowOrder<>(model).sortBy(column);
        });
        view.setGraphic(heading);
        view.setUserData(column);
        view.setPrefWidth(column.width());

        view.setSortable(false);
        view.setReorderable(false);
        view.setEditable(column.holdsText() && !column.isTick());
        view.getStyleClass()
                .add((column.isTick() ? "tick" : column.kind().name().toLowerCase(Locale.ROOT)) + "-column");
        view.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        view.setCellFactory(unused -> column.isTick()
                ? new TickCell<>(model.editor(), column)
                : new EntryCell<>(model.editor(), column, editing.editor()));
        return view;
    }
}
