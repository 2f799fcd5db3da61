package nestbench.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

    public Layout withCount(int newCount) {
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
