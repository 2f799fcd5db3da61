package nestbench.ui.order;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import nestbench.io.Clipboards;
import nestbench.io.cutlist.Target;
import nestbench.model.BadInputException;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.model.TypedSize;
import nestbench.model.Unit;

/** The rows of one table, and what can be done to them. An empty row is always waiting at the end. Each action is one step of undo. */
public final class OrderTable<T> {
    private static final Set<String> UNTICKED = Set.of("false", "no", "n", "0", "falsch", "否");

    private final Target target;
    private final RowFormat<T> format;
    private final List<Column> columns;
    private final Editor editor;
    private final ObservableList<Row<T>> rows = FXCollections.observableArrayList();
    private final FilteredList<Row<T>> shown = new FilteredList<>(rows);
    private final StringProperty filter = new SimpleStringProperty("");
    private final StringProperty totals = new SimpleStringProperty("");

    OrderTable(Target target, RowFormat<T> format, Editor editor) {
        this.target = target;
        this.format = format;
        this.editor = editor;

        columns = format.columns();
        filter.subscribe(text -> shown.setPredicate(row -> text.isBlank()
                || !row.isFilled()
                || columns.stream()
                        .anyMatch(column -> column.kind() != Column.Kind.TICK
                                && row.text(column.key())
                                        .toLowerCase(Locale.ROOT)
                                        .contains(text.strip().toLowerCase(Locale.ROOT)))));
    }

    public Target target() {
        return target;
    }

    public String key() {
        return target.key();
    }

    public String title() {
        return target.title();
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
    void duplicate(List<Row<T>> originals) {
        List<Row<T>> filled = originals.stream().filter(Row::isFilled).toList();
        Iterator<String> ids = freeIds();
        List<Row<T>> copies =
                filled.stream().map(original -> rowOf(original.texts())).toList();
        copies.forEach(copy -> copy.put("id", ids.next()));
        editor.change(
                null,
                () -> rows.addAll(filled.isEmpty() ? 0 : rows.indexOf(filled.get(filled.size() - 1)) + 1, copies));
    }

    /** Gives every cell of a block the same text. */
    public void set(List<Row<T>> some, List<Column> cells, String text) {
        editor.change(
                null,
                () -> some.forEach(row -> cells.forEach(column -> row.edit(column.key(), asEntered(column, text)))));
    }

    /** Copies a block's first row into its other rows. */
    void fillDown(List<Row<T>> some, List<Column> cells) {
        editor.change(
                null,
                () -> cells.forEach(
                        column -> set(some, List.of(column), some.get(0).text(column.key()))));
    }

    public String copy(List<Row<T>> some, List<Column> cells) {
        return Clipboards.format(some.stream()
                .map(row -> cells.stream()
                        .map(column -> column.kind() == Column.Kind.TICK
                                ? String.valueOf(!row.text(column.key()).equals("false"))
                                : row.text(column.key()))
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
                    Numbers.counted(across.size(), "column")));
        }
        List<Row<T>> targets = List.copyOf(shown.subList(shown.indexOf(first), shown.size() - 1));
        Iterator<String> ids = freeIds();
        editor.change(null, () -> {
            List<Row<T>> added = new ArrayList<>();
            for (int line = 0; line < block.size(); line++) {
                Row<T> row = line < targets.size() ? targets.get(line) : rowOf(Map.of("id", ids.next()));
                for (int cell = 0;
                        cell < Math.min(across.size(), block.get(line).size());
                        cell++) {
                    row.put(
                            across.get(cell).key(),
                            asEntered(across.get(cell), block.get(line).get(cell)));
                }
                if (line >= targets.size() && row.isFilled()) {
                    added.add(row);
                }
            }
            rows.addAll(rows.size() - 1, added);
        });
    }

    /** Reorders the rows for good: rising, or falling if they are rising already. Numbers sort by their size. It asks before it reorders a rack or a pile. */
    public void sortBy(Column column) {
        Map<Row<T>, Double> numbers = new HashMap<>();
        List<Row<T>> before = List.copyOf(rows.subList(0, rows.size() - 1));
        before.forEach(row -> numbers.put(row, numberIn(row.text(column.key()))));
        Comparator<Row<T>> rising = Comparator.<Row<T>>comparingDouble(row -> requireNonNull(numbers.get(row)))
                .thenComparing(row -> row.text(column.key()), String.CASE_INSENSITIVE_ORDER);
        List<Row<T>> risen = before.stream().sorted(rising).toList();
        List<Row<T>> sorted =
                risen.equals(before) ? before.stream().sorted(rising.reversed()).toList() : risen;
        Map<Sequence, List<Row<T>>> after = sequencesIn(sorted);
        boolean agreed = sequencesIn(before).entrySet().stream()
                .filter(sequence -> !sequence.getValue().equals(after.get(sequence.getKey())))
                .findFirst()
                .map(changed -> editor.confirm(
                        tr("Sort by {0}, and change the order of cutting?", column.title()),
                        changed.getKey().meaning(),
                        tr("Sort")))
                .orElse(true);
        if (agreed) {
            reorder(sorted);
        }
    }

    /** Moves rows past the next one that is shown: down, or up. Nothing moves if one of them is at that end already. */
    void move(List<Row<T>> some, boolean down) {
        List<Row<T>> order = new ArrayList<>(rows.subList(0, rows.size() - 1));
        Set<Row<T>> moving = new HashSet<>(some);
        Set<Row<T>> visible = new HashSet<>(shown);
        if (down) {
            Collections.reverse(order);
        }
        int passed = -1;
        for (int index = 0; index < order.size(); index++) {
            if (moving.contains(order.get(index))) {
                if (passed < 0) {
                    return;
                }
                Collections.rotate(order.subList(passed, index + 1), 1);
                passed++;
            } else if (visible.contains(order.get(index))) {
                passed = index;
            }
        }
        if (down) {
            Collections.reverse(order);
        }
        reorder(order);
    }

    private void reorder(List<Row<T>> order) {
        editor.change(
                null,
                () -> rows.setAll(
                        Stream.concat(order.stream(), Stream.of(waiting())).toList()));
    }

    private Map<Sequence, List<Row<T>>> sequencesIn(List<Row<T>> order) {
        Map<Sequence, List<Row<T>>> sequences = new LinkedHashMap<>();
        order.stream()
                .filter(Row::isFilled)
                .forEach(row -> format.sequenceOf(row)
                        .ifPresent(sequence -> sequences
                                .computeIfAbsent(sequence, absent -> new ArrayList<>())
                                .add(row)));
        return sequences;
    }

    void load(List<T> values) {
        rows.setAll(Stream.concat(values.stream().map(this::rowFor), Stream.of(rowOf(Map.of())))
                .toList());
    }

    void append(List<T> values) {
        rows.addAll(rows.size() - 1, values.stream().map(this::rowFor).toList());
    }

    /** Those of the rows that are part of the job. */
    public List<String> ids() {
        return rows.stream().filter(Row::isFilled).map(row -> row.text("id")).toList();
    }

    List<Map<String, String>> texts() {
        return rows.subList(0, rows.size() - 1).stream().map(Row::texts).toList();
    }

    /** Changes the rows in place, so that the view keeps its position. */
    void restore(List<Map<String, String>> texts) {
        if (rows.size() - 1 > texts.size()) {
            rows.remove(texts.size(), rows.size() - 1);
        }
        rows.addAll(
                rows.size() - 1,
                texts.stream().skip(rows.size() - 1L).map(this::rowOf).toList());
        IntStream.range(0, texts.size()).forEach(index -> rows.get(index).restore(texts.get(index)));
    }

    void convert(Unit before) {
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
    List<Row<T>> filledRows() {
        rows.forEach(Row::clearMarks);
        return rows.stream().filter(Row::isFilled).toList();
    }

    List<T> read(List<Row<T>> filled) {
        return filled.stream().map(row -> row.value(format)).toList();
    }

    Stream<String> materials() {
        return rows.subList(0, rows.size() - 1).stream().map(row -> row.text("material"));
    }

    /** The waiting row becomes a real one. It gets the next id, and the material of the row above, unless it is a sheet and some items lack one. */
    void rowEdited(Row<T> row) {
        if (!row.equals(waiting())) {
            return;
        }
        if (row.isBlank("id")) {
            row.put("id", freeIds().next());
        }
        if (row.isBlank("material")) {
            Optional<String> lacking = target == Target.SHEETS ? editor.materialWithoutSheets() : Optional.empty();
            row.put(
                    "material",
                    lacking.orElse(rows.size() > 1 ? rows.get(rows.size() - 2).text("material") : ""));
        }
        rows.add(rowOf(Map.of()));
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
        Row<T> row = new Row<>(this, editor);
        row.restore(texts);
        return row;
    }

    private Iterator<String> freeIds() {
        Set<String> taken = rows.stream().map(row -> row.text("id")).collect(Collectors.toSet());
        return IntStream.iterate(rows.size(), number -> number + 1)
                .mapToObj(number -> target.idPrefix() + number)
                .filter(id -> !taken.contains(id))
                .iterator();
    }

    private double numberIn(String text) {
        try {
            return (double) TypedSize.parse(text, editor.unit());
        } catch (BadValueException notANumber) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** A word that is neither a yes nor a no stays as it is, and is marked when the row is read. */
    private static String asEntered(Column column, String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return column.kind() != Column.Kind.TICK
                ? text
                : UNTICKED.contains(word)
                        ? "false"
                        : Set.of("", "true", "yes", "y", "1", "wahr", "是").contains(word) ? "" : text;
    }
}
