package nestbench.ui.order;

import org.jspecify.annotations.Nullable;

/**
 * A marked entry, placed so that the window can go to it.
 *
 * @param table null for the rules
 * @param description the place and the reason, in a sentence
 */
public record Mistake(@Nullable OrderTable<?> table, int row, String key, String description) {}
