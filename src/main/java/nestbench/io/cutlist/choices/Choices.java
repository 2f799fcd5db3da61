package nestbench.io.cutlist.choices;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nestbench.typed.DecimalMark;
import nestbench.typed.TypedUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the planner has decided about a list. Whatever is null is to be found out from the list.
 *
 * @param headerRow the header's line number, or 0 for no header
 * @param columnsInDoubt whether the columns that those leave out are still to be asked about
 * @param unit of the sizes that are written without one
 * @param mayTurn for the parts of which the list does not say
 * @param rows by line number: true to read a row that would be skipped, and false to skip it
 */
public record Choices(
        @Nullable Integer headerRow,
        @Nullable List<Field> columns,
        boolean columnsInDoubt,
        @Nullable TypedUnit unit,
        @Nullable DecimalMark decimalMark,
        @Nullable Boolean mayTurn,
        Map<Integer, Boolean> rows) {
    public static final Choices NONE = new Choices(null, null, false, null, null, null, Map.of());

    public Choices withColumns(List<Field> fields) {
        return withColumns(fields, false);
    }

    public Choices withColumns(List<Field> fields, boolean othersInDoubt) {
        return new Choices(headerRow, List.copyOf(fields), othersInDoubt, unit, decimalMark, mayTurn, rows);
    }

    public Choices withUnit(TypedUnit newUnit) {
        return new Choices(headerRow, columns, columnsInDoubt, newUnit, decimalMark, mayTurn, rows);
    }

    public Choices withDecimalMark(DecimalMark mark) {
        return new Choices(headerRow, columns, columnsInDoubt, unit, mark, mayTurn, rows);
    }

    public Choices withMayTurn(boolean turn) {
        return new Choices(headerRow, columns, columnsInDoubt, unit, decimalMark, turn, rows);
    }

    public Choices withRow(int row, boolean read) {
        Map<Integer, Boolean> changed = new HashMap<>(rows);
        changed.put(row, read);
        return new Choices(headerRow, columns, columnsInDoubt, unit, decimalMark, mayTurn, changed);
    }
}
