package nestbench.ui.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;

/** A table that is typed in. A click on a heading sorts by that column. */
public final class EntryTableView<T> extends TableView<Row<T>> {
    /** Only columns wider than this, which hold words, give way when the table is narrow. */
    private static final double WIDEST_FIXED_COLUMN = 76;

    private static final double DIGIT_WIDTH = 8.3;
    private static final double SCROLL_BAR_WIDTH = 12;
    private static final int LONGEST_NAME = 13;
    public static final double ROW_HEIGHT = 26;

    private final BlockActions<T> actions;
    private final EntryTable<T> model;
    private final GridEditing<T> editing;

    public EntryTableView(EntryTable<T> model) {
        super(model.shown());
        this.model = model;
        actions = new BlockActions<>(this, model);
        editing = new GridEditing<>(this, model.format(), actions::clear);
        setId(model.key());
        setAccessibleText(model.title());
        getStyleClass().addAll("order-table", "bordered", "edge-to-edge");
        getSelectionModel().setCellSelectionEnabled(true);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setFixedCellSize(ROW_HEIGHT);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        model.columns().forEach(column -> getColumns().add(tableColumn(column)));
        model.editor().draft().subscribe(draft -> fitSizes());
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
        return getVisibleLeafColumns().stream()
                        .mapToDouble(TableColumn::getMinWidth)
                        .sum()
                + SCROLL_BAR_WIDTH;
    }

    public void finishEditing() {
        editing.finish();
    }

    /** Goes back to the cell that was left, or failing that, to the first that is typed in. */
    public void resume() {
        requestFocus();
        if (getSelectionModel().getSelectedCells().isEmpty()
                || getFocusModel().getFocusedCell().getColumn() < 0) {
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

    /** A size or a name that is cut short can be misread, so its column grows to hold it. */
    private void fitSizes() {
        for (Column column : model.columns()) {
            if (column.kind() == Column.Kind.LENGTH || column.kind() == Column.Kind.NAME) {
                int longest = model.rows().stream()
                        .mapToInt(row -> row.text(column.key()).length())
                        .max()
                        .orElse(0);
                column(column.key())
                        .setMinWidth(
                                Math.max(leastWidth(column), DIGIT_WIDTH * (1.2 + Math.min(longest, LONGEST_NAME))));
            }
        }
    }

    private static double leastWidth(Column column) {
        return column.holdsText() ? Math.min(column.width(), WIDEST_FIXED_COLUMN) : column.width();
    }

    private TableColumn<Row<T>, Row<T>> tableColumn(Column column) {
        TableColumn<Row<T>, Row<T>> view = new TableColumn<>();
        Label heading = new Label(column.title());
        heading.setTooltip(new Tooltip(column.help()));
        heading.setOnMouseClicked(event -> {
            editing.finish();
            model.sortBy(column);
        });
        view.setGraphic(heading);
        view.setUserData(column);
        view.setPrefWidth(column.width());
        view.setMinWidth(leastWidth(column));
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
