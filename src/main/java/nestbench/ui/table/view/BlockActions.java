package nestbench.ui.table.view;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import nestbench.io.Clipboards;
import nestbench.ui.common.Controls;
import nestbench.ui.table.Column;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Row;
import nestbench.ui.table.RowOrder;

/** The commands that act on the cells chosen in a table. */
public final class BlockActions<T> {
    private final TableView<Row<T>> view;
    private final CellSelection<Row<T>> selection;
    private final EntryTable<T> table;

    BlockActions(TableView<Row<T>> view, CellSelection<Row<T>> selection, EntryTable<T> table) {
        this.selection = selection;
        this.view = view;
        this.table = table;
    }

    /** The menu items for whichever table the supplier gives at the time. */
    public static List<MenuItem> menuItems(Supplier<BlockActions<?>> actions) {
        return List.of(
                Controls.editingItem(
                        tr("Cut"), "Shortcut+X", () -> actions.get().cut()),
                Controls.editingItem(
                        tr("Copy"), "Shortcut+C", () -> actions.get().copy()),
                Controls.editingItem(
                        tr("Paste"), "Shortcut+V", () -> actions.get().paste()),
                new SeparatorMenuItem(),
                Controls.menuItem(
                        tr("Fill down"), "Shortcut+D", () -> actions.get().fillDown()),
                Controls.menuItem(
                        tr("Set the chosen cells…"),
                        "Shortcut+T",
                        () -> actions.get().setAll()),
                Controls.menuItem(
                        tr("Duplicate rows"),
                        "Shortcut+Shift+D",
                        () -> actions.get().duplicate()),
                Controls.editingItem(
                        tr("Delete rows"),
                        "Shortcut+Delete",
                        () -> actions.get().delete()),
                Controls.menuItem(
                        tr("Sort by this column"),
                        "Shortcut+R",
                        () -> actions.get().sort()));
    }

    /** Apart from the others, since the stock room keeps its rows in the order in which they came in. */
    public static List<MenuItem> moveItems(Supplier<BlockActions<?>> actions) {
        return List.of(
                Controls.menuItem(
                        tr("Move rows up"), "Alt+Up", () -> actions.get().move(false)),
                Controls.menuItem(
                        tr("Move rows down"), "Alt+Down", () -> actions.get().move(true)));
    }

    void clear() {
        onBlock((rows, columns) -> table.set(rows, columns, ""));
    }

    void delete() {
        int top = view.getFocusModel().getFocusedIndex();
        TableColumn<Row<T>, ?> column = view.getVisibleLeafColumn(
                Math.max(0, view.getFocusModel().getFocusedCell().getColumn()));
        onRows(table::delete);
        view.getSelectionModel()
                .clearAndSelect(Math.max(0, Math.min(top, view.getItems().size() - 1)), column);
    }

    /** The same cells stay chosen, so that the rows can be moved again. */
    void move(boolean down) {
        List<TableColumn<Row<T>, ?>> columns = selection.columns();
        onRows(rows -> {
            new RowOrder<>(table).move(rows, down);
            Set<Row<T>> moved = new HashSet<>(rows);
            BitSet places = new BitSet();
            IntStream.range(0, view.getItems().size())
                    .filter(place -> moved.contains(view.getItems().get(place)))
                    .forEach(places::set);
            selection.selectOnly(places, columns);
            Controls.bringIntoView(view, down ? places.length() - 1 : places.nextSetBit(0));
        });
    }

    private void cut() {
        copy();
        clear();
    }

    private void copy() {
        onBlock((rows, columns) ->
                Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, table.copy(rows, columns))));
    }

    /** A single value fills the whole block, as in a spreadsheet. */
    private void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        if (table.format().importIfList(text)) {
            return;
        }
        List<List<String>> block = Clipboards.parse(text);
        onBlock((rows, columns) -> {
            if (block.size() == 1 && block.get(0).size() == 1) {
                table.set(rows, columns, block.get(0).get(0));
            } else {
                table.paste(
                        rows.get(0),
                        view.getVisibleLeafColumns().stream()
                                .map(GridEditing::columnOf)
                                .dropWhile(column -> !column.equals(columns.get(0)))
                                .filter(Column::holdsText)
                                .toList(),
                        block);
            }
        });
    }

    /** With one row chosen, it takes from the row above. */
    private void fillDown() {
        onBlock((rows, columns) -> {
            int first = view.getItems().indexOf(rows.get(0));
            table.fillDown(
                    rows.size() > 1 || first == 0
                            ? rows
                            : List.of(view.getItems().get(first - 1), rows.get(0)),
                    columns);
        });
    }

    private void setAll() {
        onBlock((rows, columns) -> table.editor()
                .dialogs()
                .askForText(
                        tr(
                                "Set {0} in {1} to:",
                                columns.stream().map(Column::title).collect(Collectors.joining(", ")),
                                counted(rows.size(), "{0} row", "{0} rows")),
                        rows.get(0).text(columns.get(0).key()))
                .ifPresent(text -> table.set(rows, columns, text.strip())));
    }

    private void duplicate() {
        onRows(table::duplicate);
    }

    private void sort() {
        TableColumn<?, ?> column = view.getFocusModel().getFocusedCell().getTableColumn();
        if (column != null) {
            new RowOrder<>(table).sortBy(GridEditing.columnOf(column));
        }
    }

    /** In the table's order. The waiting row counts only when it is chosen alone, or selecting a whole column would add a row. */
    public List<Row<T>> chosenRows() {
        BitSet rows = selection.rows();
        if (rows.cardinality() > 1) {
            rows.clear(view.getItems().size() - 1);
        }
        return rows.stream().mapToObj(view.getItems()::get).toList();
    }

    private List<Column> chosenColumns() {
        return selection.columns().stream().map(GridEditing::columnOf).toList();
    }

    private void onRows(Consumer<List<Row<T>>> action) {
        List<Row<T>> rows = chosenRows();
        if (!rows.isEmpty()) {
            table.editor().attempt(() -> action.accept(rows));
        }
    }

    private void onBlock(BiConsumer<List<Row<T>>, List<Column>> action) {
        List<Column> columns =
                chosenColumns().stream().filter(Column::holdsText).toList();
        if (!columns.isEmpty()) {
            onRows(rows -> action.accept(rows, columns));
        }
    }
}
