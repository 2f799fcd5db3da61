package nestbench.ui.order;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import nestbench.io.cutlist.Target;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.model.TypedDefects;

/** The items, the sheets or the remnants. A click on a heading sorts by that column. */
final class OrderTableView<T> extends TableView<Row<T>> {
    /** Only columns wider than this, which hold words, give way when the table is narrow. */
    private static final double WIDEST_FIXED_COLUMN = 76;

    private static final double DIGIT_WIDTH = 8.3;
    private static final double SCROLL_BAR_WIDTH = 12;
    private static final int LONGEST_SIZE = 13;
    private static final Set<String> NAMES_TO_FIT = Set.of("id", "material", "rack");

    final BlockActions<T> actions;

    private final OrderTable<T> model;
    private final RulesForm rules;
    private final GridEditing<T> editing;

    OrderTableView(OrderTable<T> model, OrderViewModel order) {
        super(model.shown());
        this.model = model;
        rules = order.rules();
        actions = new BlockActions<>(this, model, order);
        editing = new GridEditing<>(this, actions::clear, order::suggestMaterial);
        setId(model.key());
        setAccessibleText(model.title());
        getStyleClass().addAll("order-table", "bordered", "edge-to-edge");
        getSelectionModel().setCellSelectionEnabled(true);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setFixedCellSize(26);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        model.columns().forEach(column -> getColumns().add(tableColumn(column)));

        order.draft().subscribe(draft -> fitSizes());

        setContextMenu(new ContextMenu());
        addToMenu(BlockActions.menuItems(() -> actions));
    }

    /** The menu bar holds the shortcuts, and sends them to the table in use. */
    void addToMenu(List<MenuItem> items) {
        items.forEach(item -> item.setAccelerator(null));
        getContextMenu().getItems().addAll(items);
    }

    TableColumn<Row<T>, ?> column(String key) {
        return getColumns().stream()
                .filter(column -> key.equals(GridEditing.columnOf(column).key()))
                .findFirst()
                .orElseThrow();
    }

    double leastWidthOfColumns() {
        return getVisibleLeafColumns().stream()
                        .mapToDouble(TableColumn::getMinWidth)
                        .sum()
                + SCROLL_BAR_WIDTH;
    }

    Target target() {
        return model.target();
    }

    void finishEditing() {
        editing.finish();
    }

    void resumeOrStartAt(String key) {
        requestFocus();
        if (getSelectionModel().getSelectedCells().isEmpty()
                || getFocusModel().getFocusedCell().getColumn() < 0) {
            editing.goTo(0, getVisibleLeafIndex(column(key)));
        }
    }

    /** A size, an id, a material or a rack that is cut short can be misread, so its column grows to hold it. */
    private void fitSizes() {
        for (Column column : model.columns().stream()
                .filter(each -> each.kind() == Column.Kind.LENGTH || NAMES_TO_FIT.contains(each.key()))
                .toList()) {
            int longest = model.rows().stream()
                    .mapToInt(row -> row.text(column.key()).length())
                    .max()
                    .orElse(0);
            column(column.key())
                    .setMinWidth(Math.max(
                            Math.min(column.width(), WIDEST_FIXED_COLUMN),
                            DIGIT_WIDTH * (1.2 + Math.min(longest, LONGEST_SIZE))));
        }
    }

    /** Goes to a row of the whole table, lifting the filter if that hides it. */
    void goTo(int row, String key) {
        Row<T> wanted = model.rows().get(row);
        if (!getItems().contains(wanted)) {
            model.filter().set("");
        }
        editing.goTo(getItems().indexOf(wanted), Math.max(0, getVisibleLeafIndex(column(key))));
    }

    private TableColumn<Row<T>, Entry> tableColumn(Column column) {
        TableColumn<Row<T>, Entry> view = new TableColumn<>();
        Label heading = new Label(column.title());
        heading.setTooltip(new Tooltip(column.help()));
        heading.setOnMouseClicked(event -> {
            editing.finish();
            model.sortBy(column);
        });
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
        view.setCellFactory(unused -> column.kind() == Column.Kind.TICK
                ? new TickCell<>(column)
                : new EntryCell<>(
                        column,
                        editing.editor(),
                        column.kind() == Column.Kind.DEFECTS ? this::countDefects : UnaryOperator.identity()));
        return view;
    }

    /** The figures of even one defect are too long for a cell. */
    private String countDefects(String typed) {
        try {
            return typed.isBlank()
                    ? ""
                    : Numbers.counted(TypedDefects.parse(typed, rules.unit()).size(), "defect");
        } catch (BadValueException markedInTheCell) {
            return typed;
        }
    }
}
