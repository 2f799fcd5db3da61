package nestbench.ui.table;

import org.jspecify.annotations.Nullable;

/**
 * A cell or a box.
 *
 * @param table null for a form
 * @param row among all the table's rows, whatever its filter hides
 */
public record Place(@Nullable EntryTable<?> table, int row, String key) {
    public static Place inAForm(String key) {
        return new Place(null, 0, key);
    }
}
