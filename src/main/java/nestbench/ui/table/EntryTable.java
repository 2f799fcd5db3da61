package nestbench.ui.table;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import nestbench.io.Clipboards;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;

/** The rows of one table, and what can be done to them. An empty row is always waiting at the end. Each action is one step of undo. */
public final class EntryTable<T> {
    private final RowFormat<T> format;
    private final List<Column> columns;
    private final Editor<?> editor;
    private final ObservableList<Row<T>> rows = FXCollections.observableArrayList();
    private final FilteredList<Row<T>> shown = new FilteredList<>(rows);
    private final StringProperty filter = new SimpleStringProperty("");
    private final ObjectProperty<Map<String, String>> required = new SimpleObjectProperty<>(Map.of());
    private final StringProperty totals = new SimpleStringProperty("");
    private final ColumnTexts columnTexts = new ColumnTexts();
    private boolean textsAreStale;

    public EntryTable(RowFormat<T> format, Editor<?> editor) {
        this.format = format;
        this.editor = editor;
        columns = format.columns();
        rows.subscribe(this::textsChanged);
        rows.add(rowOf(Map.of()));
        Stream.<ObservableValue<?>>of(filter, required)
                .forEach(value -> value.addListener((property, before, now) -> shown.setPredicate(row -> passes(row))));
    }

    public RowFormat<T> format() {
        return format;
    }

    public Editor<?> editor() {
        return editor;
    }

    public String key() {
        return format.key();
    }

    public String title() {
        return format.title();
    }

    public List<Column> columns() {
        return columns;
    }

    public ObservableList<Row<T>> rows() {
        return rows;
    }

    /** The rows that pass the filter. Rows that are hidden are still part of the job. */
    public ObservableList<Row<T>> shown() {
        return shown;
    }

    public StringProperty filter() {
        return filter;
    }

    /** The text that some cells of a row must have for it to be shown, by their keys. New rows are given it. */
    public ObjectProperty<Map<String, String>> required() {
        return required;
    }

    private boolean passes(Row<T> row) {
        String wanted = filter.get().strip().toLowerCase(Locale.ROOT);
        return !row.isFilled()
                || (required.get().entrySet().stream()
                                .allMatch(cell -> row.text(cell.getKey()).equals(cell.getValue()))
                        && (wanted.isEmpty()
                                || columns.stream()
                                        .anyMatch(column -> !column.isTick()
                                                && row.text(column.key())
                                                        .toLowerCase(Locale.ROOT)
                                                        .contains(wanted))));
    }

    public StringProperty totals() {
        return totals;
    }

    public void delete(Collection<Row<T>> doomed) {
        Set<Row<T>> going = new HashSet<>(doomed);
        going.remove(waiting());
        editor.change(
                null,
                () -> rows.setAll(
                        rows.stream().filter(row -> !going.contains(row)).toList()));
    }

    /** Puts a copy of each row, with an id of its own, after the last of them. */
    public void duplicate(List<Row<T>> originals) {
        List<Row<T>> filled = originals.stream().filter(Row::isFilled).toList();
        Iterator<String> ids = freeIds();
        List<Row<T>> copies =
                filled.stream().map(original -> rowOf(original.texts())).toList();

        copies.forEach(copy -> number(copy, ids));
        editor.change(
                null,
                () -> rows.addAll(filled.isEmpty() ? 0 : rows.indexOf(filled.get(filled.size() - 1)) + 1, copies));
    }

    /** Gives every cell of a block the same text. */
    public void set(List<Row<T>> some, List<Column> cells, String text) {
        editor.change(
                null,
                () -> some.forEach(row ->
                        cells.forEach(column -> row.edit(column.key(), column.asEntered(text, editor.unit())))));
    }

    /** Copies a block's first row into its other rows. */
    public void fillDown(List<Row<T>> some, List<Column> cells) {
        editor.change(
                null,
                () -> cells.forEach(column ->
                        some.forEach(row -> row.edit(column.key(), some.get(0).text(column.key())))));
    }

    public String copy(List<Row<T>> some, List<Column> cells) {
        return Clipboards.format(some.stream()
                .map(row -> cells.stream()
                        .map(column ->
                                column.isTick() ? String.valueOf(Ticks.isTicked(row, column)) : row.text(column.key()))
                        .toList())
                .toList());
    }

    /**
     * Writes a block over the shown rows from this one down, adding rows as needed.
     *
     * @param across the columns from the first one pasted into, to the table's right edge
     */
    public void paste(Row<T> first, List<Column> across, List<List<String>> block) {
        if (block.stream().anyMatch(line -> line.stream().skip(across.size()).anyMatch(cell -> !cell.isEmpty()))) {
            throw new BadInputException(tr(
                    "The block is wider than the {0} from here to the table's edge. Paste further left, or copy fewer columns.",
                    counted(across.size(), "{0} column", "{0} columns")));
        }
        List<Row<T>> targets = List.copyOf(shown.subList(shown.indexOf(first), shown.size() - 1));
        Iterator<String> ids = freeIds();
        editor.change(null, () -> {
            List<Row<T>> added = new ArrayList<>();
            for (int line = 0; line < block.size(); line++) {
                Row<T> row = line < targets.size() ? targets.get(line) : number(rowOf(Map.of()), ids);
                for (int cell = 0;
                        cell < Math.min(across.size(), block.get(line).size());
                        cell++) {
                    row.put(
                            across.get(cell).key(),
                            across.get(cell).asEntered(block.get(line).get(cell), editor.unit()));
                }
                if (line >= targets.size() && row.isFilled()) {
                    required.get().forEach((key, text) -> row.put(key, row.isBlank(key) ? text : row.text(key)));
                    added.add(row);
                }
            }
            rows.addAll(rows.size() - 1, added);
        });
    }

    public void load(List<T> values) {
        rows.setAll(Stream.concat(values.stream().map(this::rowFor), Stream.of(rowOf(Map.of())))
                .toList());
    }

    public void append(List<T> values) {
        rows.addAll(rows.size() - 1, values.stream().map(this::rowFor).toList());
    }

    /** Those of the rows that are part of the job. */
    public List<String> ids() {
        return rows.stream().filter(Row::isFilled).map(row -> row.text("id")).toList();
    }

    /** Of the first row that has this id. */
    public OptionalInt indexOf(String id) {
        return IntStream.range(0, rows.size() - 1)
                .filter(index -> rows.get(index).text("id").equals(id))
                .findFirst();
    }

    /** The same list for as long as nothing changes. */
    public List<Map<String, String>> texts() {
        return currentTexts().rows();
    }

    /** What is typed in one column, each text once, and without the empty one. */
    public Set<String> distinct(String key) {
        return currentTexts().distinct(key);
    }

    void textsChanged() {
        textsAreStale = true;
    }

    private ColumnTexts currentTexts() {
        if (textsAreStale) {
            columnTexts.update(
                    rows.stream().limit(rows.size() - 1L).map(Row::texts).toList());
            textsAreStale = false;
        }
        return columnTexts;
    }

    /** Changes the rows in place, so that the view keeps its position. */
    public void restore(List<Map<String, String>> texts) {
        if (rows.size() - 1 > texts.size()) {
            rows.remove(texts.size(), rows.size() - 1);
        }
        rows.addAll(
                rows.size() - 1,
                texts.stream().skip(rows.size() - 1L).map(this::rowOf).toList());
        IntStream.range(0, texts.size()).forEach(index -> rows.get(index).restore(texts.get(index)));
    }

    public void convert(Unit before) {
        List<String> lengths = columns.stream()
                .filter(column -> column.kind() == Column.Kind.LENGTH)
                .map(Column::key)
                .toList();
        rows.forEach(row -> row.convert(lengths, before));
        columns.stream()
                .filter(column -> column.kind() == Column.Kind.DEFECTS)
                .forEach(column -> rows.forEach(row -> row.convertDefects(column.key(), before)));
    }

    /** Clears the marks, and returns the rows that are part of the job. */
    public List<Row<T>> filledRows() {
        rows.forEach(Row::clearMarks);
        return rows.stream().filter(Row::isFilled).toList();
    }

    /** With stand-ins for the cells that cannot be read. */
    public List<T> values() {
        return rows.stream().filter(Row::isFilled).map(Row::value).toList();
    }

    /** What is typed in one column, row by row. */
    public Stream<String> cells(String key) {
        return rows.stream().filter(Row::isFilled).map(row -> row.text(key));
    }

    /** Marks a row's cell, or its first cell if that field has no column. */
    public void mark(Row<T> row, String key, String reason) {
        row.mark(
                columns.stream().anyMatch(column -> column.key().equals(key))
                        ? key
                        : columns.get(0).key(),
                reason);
    }

    public List<Mistake> mistakes() {
        List<Mistake> mistakes = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            Row<T> row = rows.get(index);
            for (Column column : row.errors().isEmpty() ? List.<Column>of() : columns) {
                String reason = row.errors().get(column.key());
                if (reason != null) {
                    String place = row.isBlank("id")
                            ? tr("{0}, row {1}", title(), index + 1)
                            : tr("{0}, no. {1}", title(), row.text("id"));
                    mistakes.add(new Mistake(
                            this, index, column.key(), place + ", " + column.title() + ": " + reason + "."));
                }
            }
        }
        return mistakes;
    }

    /** The waiting row becomes a real one. */
    void rowEdited(Row<T> row) {
        if (row.equals(waiting())) {
            if (row.isBlank("id")) {
                number(row, freeIds());
            }
            format.begin(row, rows.size() > 1 ? rows.get(rows.size() - 2) : null);
            required.get().forEach(row::put);
            rows.add(rowOf(Map.of()));
        }
    }

    private Row<T> number(Row<T> row, Iterator<String> ids) {
        if (format.idPrefix().isPresent()) {
            row.put("id", ids.next());
        }
        return row;
    }

    private Row<T> rowFor(T value) {
        Row<T> row = rowOf(Map.of());
        format.write(value, row);
        return row;
    }

    private Row<T> waiting() {
        return rows.get(rows.size() - 1);
    }

    private Row<T> rowOf(Map<String, String> texts) {
        Row<T> row = new Row<>(this);
        row.restore(texts);
        return row;
    }

    public Iterator<String> freeIds() {
        Set<String> taken = new HashSet<>(distinct("id"));
        return IntStream.iterate(rows.size(), number -> number + 1)
                .mapToObj(number -> format.idPrefix().orElse("") + number)
                .filter(id -> !taken.contains(id))
                .iterator();
    }
}
