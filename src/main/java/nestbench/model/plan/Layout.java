package nestbench.model.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.rules.Rules;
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

    /** One uncut piece of a stock. No plan holds such a layout. */
    public static Layout empty(Stock stock) {
        return new Layout(stock.id(), 1, List.of(), List.of(), List.of(), List.of());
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

    /** Like {@link #merged}, where the order of cutting must stay: only layouts that follow each other become one. */
    public static List<Layout> mergedWhereAdjacent(List<Layout> layouts) {
        List<Layout> merged = new ArrayList<>();
        for (Layout layout : layouts) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).withCount(layout.count).equals(layout)) {
                merged.set(last, layout.withCount(merged.get(last).count + layout.count));
            } else {
                merged.add(layout);
            }
        }
        return List.copyOf(merged);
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

    /** Equal for layouts of one pattern: those with the same stock and cuts, whose parts differ only in which items they are. */
    private record PatternKey(String stock, Set<Rect> pieces, Set<Rect> places) {}

    /** Parallel cuts in another order make other pieces, which cannot lie in one book. */
    private PatternKey patternKey(Stock itsStock, Rules rules) {
        PieceTree tree = new PieceTree(cuts, itsStock.usable(rules), rules.kerf());
        return new PatternKey(
                stock,
                Stream.concat(tree.inCuttingOrder().stream().map(piece -> piece.rect()), tree.finished())
                        .collect(Collectors.toSet()),
                places());
    }

    private Set<Rect> places() {
        return parts.stream().map(Part::bounds).collect(Collectors.toSet());
    }

    /** How often a piece is turned as one sheet is cut. The layout must be sound. */
    public int turns(Stock itsStock, Rules rules) {
        return new PieceTree(cuts, itsStock.usable(rules), rules.kerf()).turns();
    }

    /** The parts in the order in which they come off: the low side of each cut first. The layout must be sound. */
    public List<Part> comingOff(Stock itsStock, Rules rules) {
        return new PieceTree(cuts, itsStock.usable(rules), rules.kerf()).lowSideFirst(parts);
    }

    /** The pieces that its cuts leave and that are no part, offcuts too. The layout must be sound, and have no circles. */
    public List<Rect> leftovers(Stock itsStock, Rules rules) {
        Set<Rect> places = places();
        return new PieceTree(cuts, itsStock.usable(rules), rules.kerf())
                .finished()
                .filter(piece -> !places.contains(piece))
                .toList();
    }

    /** The same pattern, with other labels. */
    public Layout withParts(List<Part> newParts, int newCount) {
        return new Layout(stock, newCount, newParts, cuts, offcuts, zones);
    }

    /** One layout for each pattern of these sound layouts, with the labels of its first and the sheets of all. */
    public static List<Layout> patternsOf(List<Layout> layouts, Job job) {
        Map<String, Stock> stockById = job.stockById();
        List<PatternKey> keys = layouts.parallelStream()
                .map(layout -> layout.patternKey(requireNonNull(stockById.get(layout.stock)), job.rules()))
                .toList();
        Map<PatternKey, Layout> patterns = new LinkedHashMap<>();
        for (int index = 0; index < keys.size(); index++) {
            patterns.merge(
                    keys.get(index), layouts.get(index), (first, same) -> first.withCount(first.count + same.count));
        }
        return List.copyOf(patterns.values());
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
