package nestbench.io.cutlist.choices;

import java.util.Set;
import nestbench.model.geometry.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Where a list's rows are going.
 *
 * @param unit the job's unit, or null if the list may set it
 * @param takenIds the ids of the rows that are there already
 */
public record Destination(Target target, @Nullable Unit unit, Set<String> takenIds) {
    public static final Destination NEW_ORDER = new Destination(Target.ITEMS, null, Set.of());
}
