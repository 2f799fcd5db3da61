package nestbench.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One arrangement of parts, to be cut from {@code count} pieces of one stock.
 *
 * @param stock the stock's id
 * @param cuts the saw's sequence, starting from the trimmed sheet
 * @param offcuts the leftovers that are big enough to keep
 * @param zones the structure that the method gave it, outer zones before those inside them
 */
public record Layout(String stock, int count, List<Part> parts, List<Cut> cuts, List<Rect> offcuts, List<Zone> zones) {
    public Layout {
        parts = List.copyOf(parts);
        cuts = List.copyOf(cuts);
        offcuts = List.copyOf(offcuts);
        zones = List.copyOf(zones);
    }

    /** Makes one of the layouts that put the same parts in the same places of the same stock. */
    public static List<Layout> merged(List<Layout> layouts) {
        Map<Arrangement, Layout> merged = new LinkedHashMap<>();
        layouts.forEach(layout -> merged.merge(
                new Arrangement(layout.stock, layout.parts),
                layout,
                (kept, same) -> kept.withCount(kept.count + same.count)));
        return List.copyOf(merged.values());
    }

    /** Equal whatever the order of the parts. */
    private record Arrangement(String stock, List<Part> parts) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Arrangement that
                    && stock.equals(that.stock)
                    && new HashSet<>(parts).equals(new HashSet<>(that.parts));
        }

        @Override
        public int hashCode() {
            return parts.stream().mapToInt(Part::hashCode).sum();
        }
    }

    private Layout withCount(int newCount) {
        return new Layout(stock, newCount, parts, cuts, offcuts, zones);
    }

    /** How many parts of each item one sheet yields, by the item's id. */
    public Map<String, Integer> yieldPerSheet() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        parts.forEach(part -> counts.merge(part.item(), 1, Integer::sum));
        return counts;
    }

    /** The share of an untrimmed sheet of this size that becomes parts. */
    public double utilisation(Size sheet) {
        return parts.stream()
                        .mapToDouble(part -> part.shape().area().doubleValue())
                        .sum()
                / sheet.area().doubleValue();
    }
}
