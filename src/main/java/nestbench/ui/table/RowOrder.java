package nestbench.ui.table;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import nestbench.model.BadValueException;
import nestbench.typed.TypedSize;

/** Sorts and moves a table's rows, each time as one step of undo. The empty row stays at the end. */
public final class RowOrder<T> {
    private final EntryTable<T> table;
    private final Editor<?> editor;
    private final ObservableList<Row<T>> rows;

    public RowOrder(EntryTable<T> table) {
        this.table = table;
        editor = table.editor();
        rows = table.rows();
    }

    /** Reorders the rows for good: rising, or falling if they are rising already. Numbers sort by their size. It asks before it reorders a rack or a pile. */
    public void sortBy(Column column) {
        Map<Row<T>, Double> numbers = new HashMap<>();
        List<Row<T>> before = List.copyOf(rows.subList(0, rows.size() - 1));
        before.forEach(row -> numbers.put(row, numberIn(row.shown(column.key()))));
        Comparator<Row<T>> rising = Comparator.<Row<T>>comparingDouble(row -> requireNonNull(numbers.get(row)))
                .thenComparing(row -> row.shown(column.key()), String.CASE_INSENSITIVE_ORDER);
        List<Row<T>> risen = before.stream().sorted(rising).toList();
        List<Row<T>> sorted =
                risen.equals(before) ? before.stream().sorted(rising.reversed()).toList() : risen;
        Map<OrderedRows, List<Row<T>>> after = sequencesIn(sorted);
        boolean agreed = sequencesIn(before).entrySet().stream()
                .filter(sequence -> !sequence.getValue().equals(after.get(sequence.getKey())))
                .findFirst()
                .map(changed -> editor.dialogs()
                        .confirm(
                                tr("Sort by {0}, and change the order of cutting?", column.title()),
                                changed.getKey().meaning(),
                                tr("Sort")))
                .orElse(true);
        if (agreed) {
            reorder(sorted);
        }
    }

    /** Moves rows past the next one that is shown: down, or up. Nothing moves if one of them is at that end already. */
    public void move(List<Row<T>> some, boolean down) {
        List<Row<T>> order = new ArrayList<>(rows.subList(0, rows.size() - 1));
        Set<Row<T>> moving = new HashSet<>(some);
        Set<Row<T>> visible = new HashSet<>(table.shown());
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
                () -> rows.setAll(Stream.concat(order.stream(), Stream.of(rows.get(rows.size() - 1)))
                        .toList()));
    }

    private Map<OrderedRows, List<Row<T>>> sequencesIn(List<Row<T>> order) {
        Map<OrderedRows, List<Row<T>>> sequences = new LinkedHashMap<>();
        order.stream()
                .filter(Row::isFilled)
                .forEach(row -> table.format()
                        .sequenceOf(row)
                        .ifPresent(sequence -> sequences
                                .computeIfAbsent(sequence, absent -> new ArrayList<>())
                                .add(row)));
        return sequences;
    }

    private double numberIn(String text) {
        try {
            return (double) TypedSize.parse(text, editor.unit());
        } catch (BadValueException notANumber) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
