package nestbench.ui.table;

import org.jspecify.annotations.Nullable;

/**
 * A cell or a box.
 *
 * @param table null for a form
 * @param row among all the table's rows, whatever its filter hides
 */
public record EntryPlace(@Nullable EntryTable<?> table, int row, String key) {
    public static EntryPlace inAForm(String key) {
        return new EntryPlace(null, 0, key);
    }
}
