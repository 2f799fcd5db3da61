package nestbench.ui.order;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The rows of one table. An empty row is always waiting at the end, and empty rows are no part of the job. */
public final class OrderTable<T> {
    private final String title;
    private final RowFormat<T> format;
    private final List<Column> columns;
    private final Runnable onEdit;
    private final ObservableList<Row<T>> rows = FXCollections.observableArrayList();

    OrderTable(String title, RowFormat<T> format, Runnable onEdit) {
        this.title = title;
        this.format = format;
        this.onEdit = onEdit;
        columns = format.columns();
    }

    public String title() {
        return title;
    }

    public List<Column> columns() {
        return columns;
    }

    public ObservableList<Row<T>> rows() {
        return rows;
    }

    public void delete(Collection<Row<T>> doomed) {
        if (rows.removeAll(doomed.stream()
                .filter(row -> !row.equals(rows.get(rows.size() - 1)))
                .collect(Collectors.toSet()))) {
            onEdit.run();
        }
    }

    void load(List<T> values) {
        List<Row<T>> loaded = new ArrayList<>();
        for (T value : values) {
            Row<T> row = new Row<>(this, value, onEdit);
            format.write(value, row);
            loaded.add(row);
        }
        loaded.add(new Row<>(this, null, onEdit));
        rows.setAll(loaded);
    }

    /** Clears the marks, and returns the rows that are part of the job. */
    List<Row<T>> filledRows() {
        rows.forEach(Row::clearMarks);
        return rows.stream().filter(this::isFilled).toList();
    }

    List<T> read(List<Row<T>> filled) {
        return filled.stream().map(format::read).toList();
    }

    /** The waiting row becomes a real one: it gets the next id and the material of the row above. */
    void rowEdited(Row<T> row) {
        int last = rows.size() - 1;
        if (!row.equals(rows.get(last))) {
            return;
        }
        if (row.isBlank("id")) {
            row.put("id", nextId());
        }
        if (last > 0 && row.isBlank("material")) {
            row.put("material", rows.get(last - 1).text("material"));
        }
        rows.add(new Row<>(this, null, onEdit));
    }

    private boolean isFilled(Row<T> row) {
        for (Column column : columns) {
            if (column.kind() != Column.Kind.TICK && !column.key().equals("id") && !row.isBlank(column.key())) {
                return true;
            }
        }
        return false;
    }

    private String nextId() {
        Set<String> taken = rows.stream().map(row -> row.text("id")).collect(Collectors.toSet());
        return IntStream.iterate(rows.size(), number -> number + 1)
                .mapToObj(number -> format.idPrefix() + number)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }
}
