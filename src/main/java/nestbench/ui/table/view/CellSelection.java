package nestbench.ui.table.view;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/**
 * The chosen cells of a table, as a set of rows for each column. JavaFX's own model keeps an object for each cell, and takes
 * seconds to choose a long table whole, or to let it go.
 */
final class CellSelection<S> extends TableView.TableViewSelectionModel<S> {
    private final TableView<S> table;
    private final Map<TableColumn<S, ?>, BitSet> rowsByColumn = new HashMap<>();

    @SuppressWarnings("rawtypes")
    private final ObservableList<TablePosition> latest = FXCollections.observableArrayList();

    CellSelection(TableView<S> table) {
        super(table);
        this.table = table;
        setCellSelectionEnabled(true);
        setSelectionMode(SelectionMode.MULTIPLE);
        table.getItems().addListener((ListChangeListener<S>) this::followRows);
    }

    /** Those that have a chosen cell. */
    BitSet rows() {
        BitSet rows = new BitSet();
        rowsByColumn.values().forEach(rows::or);
        return rows;
    }

    /** Those on show that have a chosen cell, from the left. */
    List<TableColumn<S, ?>> columns() {
        return table.getVisibleLeafColumns().stream()
                .filter(column -> !rowsOf(column).isEmpty())
                .toList();
    }

    /** Only the cell that was chosen last. JavaFX listens to this list to hear of a change, and then asks cell by cell. */
    @Override
    @SuppressWarnings("rawtypes")
    public ObservableList<TablePosition> getSelectedCells() {
        return latest;
    }

    @Override
    public boolean isEmpty() {
        return rowsByColumn.values().stream().allMatch(BitSet::isEmpty);
    }

    @Override
    public boolean isSelected(int row) {
        return isSelected(row, null);
    }

    @Override
    public boolean isSelected(int row, @Nullable TableColumn<S, ?> column) {
        return row >= 0
                && thatOrAll(column).stream().allMatch(each -> rowsOf(each).get(row));
    }

    @Override
    public void select(int row) {
        select(row, null);
    }

    @Override
    public void select(int row, @Nullable TableColumn<S, ?> column) {
        if (row >= 0 && row < getItemCount()) {
            thatOrAll(column).forEach(each -> rowsOf(each).set(row));
            endAt(row, column);
        }
    }

    @Override
    public void clearAndSelect(int row) {
        clearAndSelect(row, null);
    }

    @Override
    public void clearAndSelect(int row, @Nullable TableColumn<S, ?> column) {
        if (row >= 0 && row < getItemCount()) {
            rowsByColumn.clear();
            select(row, column);
        } else {
            clearSelection();
        }
    }

    @Override
    public void selectRange(
            int firstRow, TableColumnBase<S, ?> firstColumn, int lastRow, TableColumnBase<S, ?> lastColumn) {
        int from = table.getVisibleLeafColumns().indexOf(firstColumn);
        int to = table.getVisibleLeafColumns().indexOf(lastColumn);
        if (Math.min(from, to) >= 0
                && Math.min(firstRow, lastRow) >= 0
                && Math.max(firstRow, lastRow) < getItemCount()) {
            table.getVisibleLeafColumns()
                    .subList(Math.min(from, to), Math.max(from, to) + 1)
                    .forEach(
                            column -> rowsOf(column).set(Math.min(firstRow, lastRow), Math.max(firstRow, lastRow) + 1));
            endAt(lastRow, table.getVisibleLeafColumn(to));
        }
    }

    /** Chooses just this block. */
    void selectOnly(BitSet rows, List<TableColumn<S, ?>> columns) {
        rowsByColumn.clear();
        columns.forEach(column -> rowsOf(column).or(rows));
        endAt(rows.length() - 1, columns.get(columns.size() - 1));
    }

    /** The cell in use stays the same, as in a spreadsheet. */
    @Override
    public void selectAll() {
        table.getVisibleLeafColumns().forEach(column -> rowsOf(column).set(0, getItemCount()));
        endAt(Math.max(0, getFocusedIndex()), table.getVisibleLeafColumn(focusedColumn()));
    }

    @Override
    public void clearSelection() {
        rowsByColumn.clear();
        setSelectedIndex(-1);
        latest.clear();
    }

    @Override
    public void clearSelection(int row) {
        clearSelection(row, null);
    }

    @Override
    public void clearSelection(int row, @Nullable TableColumn<S, ?> column) {
        if (row >= 0) {
            thatOrAll(column).forEach(each -> rowsOf(each).clear(row));
            if (isEmpty()) {
                clearSelection();
            } else {
                latest.setAll(List.copyOf(latest));
            }
        }
    }

    @Override
    public void selectLeftCell() {
        selectBeside(0, -1);
    }

    @Override
    public void selectRightCell() {
        selectBeside(0, 1);
    }

    @Override
    public void selectAboveCell() {
        selectBeside(-1, 0);
    }

    @Override
    public void selectBelowCell() {
        selectBeside(1, 0);
    }

    @Override
    public void selectPrevious() {
        selectAboveCell();
    }

    @Override
    public void selectNext() {
        selectBelowCell();
    }

    private void selectBeside(int down, int right) {
        TableColumn<S, ?> column = table.getVisibleLeafColumn(focusedColumn() + right);
        if (column != null) {
            select(getFocusedIndex() + down, column);
        }
    }

    private int focusedColumn() {
        return Math.max(0, table.getFocusModel().getFocusedCell().getColumn());
    }

    private void endAt(int row, @Nullable TableColumn<S, ?> column) {
        table.getFocusModel().focus(row, column);
        latest.setAll(List.of(new TablePosition<>(table, row, column)));
        setSelectedIndex(row);
        setSelectedItem(getModelItem(row));
    }

    /** Rows that come or go move the choice along. When all are replaced, as by sorting or filtering, the row in use alone stays chosen, if it is there. */
    private void followRows(ListChangeListener.Change<? extends S> change) {
        List<TableColumn<S, ?>> columns = columns();
        boolean replaced = false;
        while (change.next()) {
            replaced |= change.wasReplaced() || change.wasPermutated();
            int from = change.getFrom();
            int gone = change.getRemovedSize();
            int added = change.getAddedSize();
            rowsByColumn.replaceAll((column, rows) -> shifted(rows, from, gone, added));
        }
        int row = getSelectedItem() == null ? -1 : table.getItems().indexOf(getSelectedItem());
        if (row < 0 || columns.isEmpty()) {
            clearSelection();
        } else if (replaced) {
            clearAndSelect(row, columns.get(0));
        } else {
            setSelectedIndex(row);
            latest.setAll(List.of(new TablePosition<>(table, row, table.getVisibleLeafColumn(focusedColumn()))));
        }
    }

    private static BitSet shifted(BitSet rows, int from, int gone, int added) {
        BitSet shifted = rows.get(0, from);
        rows.stream().filter(row -> row >= from + gone).forEach(row -> shifted.set(row - gone + added));
        return shifted;
    }

    private List<TableColumn<S, ?>> thatOrAll(@Nullable TableColumn<S, ?> column) {
        return column == null ? table.getVisibleLeafColumns() : List.of(column);
    }

    private BitSet rowsOf(TableColumn<S, ?> column) {
        return rowsByColumn.computeIfAbsent(column, absent -> new BitSet());
    }
}
