package nestbench.ui.order;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The items, the sheets or the remnants. */
final class OrderTableView<T> extends TableView<Row<T>> {
    /** Only columns wider than this, which hold words, give way when the table is narrow. */
    private static final double WIDEST_FIXED_COLUMN = 76;

    private final OrderTable<T> model;
    private final GridEditing<T> editing = new GridEditing<>(this);

    OrderTableView(OrderTable<T> model) {
        super(model.rows());
        this.model = model;
        setId(model.title().toLowerCase(Locale.ROOT));
        setAccessibleText(model.title());
        getStyleClass().addAll("order-table", "bordered", "edge-to-edge");
        getSelectionModel().setCellSelectionEnabled(true);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setFixedCellSize(26);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        model.columns().forEach(column -> getColumns().add(tableColumn(column)));

        MenuItem delete = new MenuItem("Delete rows");
        delete.setOnAction(event -> deleteSelectedRows());
        setContextMenu(new ContextMenu(delete));
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.DELETE) {
                deleteSelectedRows();
            }
        });
    }

    TableColumn<Row<T>, ?> column(String key) {
        return getColumns().stream()
                .filter(column -> key.equals(((Column) column.getUserData()).key()))
                .findFirst()
                .orElseThrow();
    }

    void finishEditing() {
        editing.finish();
    }

    void goTo(int row, String key) {
        requestFocus();
        editing.goTo(row, Math.max(0, getVisibleLeafIndex(column(key))));
    }

    void deleteSelectedRows() {
        editing.finish();
        model.delete(List.copyOf(getSelectionModel().getSelectedItems()));
    }

    private TableColumn<Row<T>, Entry> tableColumn(Column column) {
        TableColumn<Row<T>, Entry> view = new TableColumn<>();
        Label heading = new Label(column.title());
        heading.setTooltip(new Tooltip(column.help()));
        view.setGraphic(heading);
        view.setUserData(column);
        view.setPrefWidth(column.width());
        view.setMinWidth(Math.min(column.width(), WIDEST_FIXED_COLUMN));
        view.setSortable(false);
        view.setReorderable(false);
        view.setEditable(column.kind() != Column.Kind.TICK);
        view.getStyleClass().add(column.kind().name().toLowerCase(Locale.ROOT) + "-column");
        view.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().entry(column.key())));
        view.setCellFactory(unused ->
                column.kind() == Column.Kind.TICK ? new TickCell<>(column) : new EntryCell<>(column, editing.editor()));
        return view;
    }
}
