package nestbench.ui.table;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one table holds, and how its rows turn into values of the model, and back. */
public interface RowFormat<T> {
    /** The table's name in its file. */
    String key();

    String title();

    List<Column> columns();

    void write(T value, Row<T> row);

    T read(Row<T> row);

    /** What the ids that new rows are given start with; nothing if they get none. */
    default Optional<String> idPrefix() {
        return Optional.empty();
    }

    /** Whether a row counts. One that does not is passed over without a mark. */
    default boolean isFilled(Row<T> row) {
        return !row.texts().isEmpty();
    }

    /** Fills in a row that has just had its first cell typed. */
    default void begin(Row<T> row, @Nullable Row<T> above) {}

    /** What an empty cell stands for, or what a derived one shows. */
    default String implied(Row<T> row, String key) {
        return "";
    }

    default List<Suggestion> suggestions(String key) {
        return List.of();
    }

    /** Says whether pasted text was a whole list, and has been handed on to be imported. */
    default boolean importIfList(String pasted) {
        return false;
    }

    /** What the row has its place in, such as a rack, if its place among the rows matters to the plan. */
    default Optional<OrderedRows> sequenceOf(Row<T> row) {
        return Optional.empty();
    }
}
