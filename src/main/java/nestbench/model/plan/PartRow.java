package nestbench.model.plan;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Match;

/**
 * Parts that lie one kerf apart along an axis, flush at their low edge: a matched set, or copies of one item.
 *
 * @param sizes as they lie, one for each of the items' ids
 * @param match the set's, or empty text
 */
public record PartRow(List<String> items, List<Size> sizes, Axis axis, String match) {
    public static PartRow of(Match match, Map<String, Item> itemsById) {
        return new PartRow(
                match.items(),
                match.members(itemsById).stream()
                        .map(item -> (Size) item.shape())
                        .toList(),
                match.axis(),
                match.id());
    }

    public static PartRow copies(String item, Size size, int count, Axis axis) {
        return new PartRow(Collections.nCopies(count, item), Collections.nCopies(count, size), axis, "");
    }

    /** The least rectangle around it. */
    public Size outline(long kerf) {
        return Size.on(
                axis,
                sizes.stream().mapToLong(size -> size.along(axis) + kerf).sum() - kerf,
                sizes.stream().mapToLong(size -> size.along(axis.other())).max().orElseThrow());
    }

    /** Whether its parts are all as wide as the row. */
    public boolean isEven() {
        return sizes.stream().map(size -> size.along(axis.other())).distinct().count() == 1;
    }
}
