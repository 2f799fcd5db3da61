package nestbench.ui.table;

import org.jspecify.annotations.Nullable;

/**
 * A marked entry, placed so that the window can go to it.
 *
 * @param table null for a form
 * @param description the place and the reason, in a sentence
 */
public record Mistake(@Nullable EntryTable<?> table, int row, String key, String description) {
    public EntryPlace place() {
        return new EntryPlace(table, row, key);
    }
}
