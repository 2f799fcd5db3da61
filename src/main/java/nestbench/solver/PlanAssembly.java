package nestbench.solver;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nestbench.model.Item;
import nestbench.model.Layout;
import nestbench.model.Part;
import nestbench.model.Rules;
import nestbench.model.Saw;
import org.jspecify.annotations.Nullable;

/** Turns solutions back into layouts at true size. */
final class PlanAssembly {
    /** A material's layouts in the order that a shop cuts them: sheets before remnants, long runs first, the poorest last. */
    private static final Comparator<Map.Entry<Pattern, Integer>> CUTTING_ORDER =
            Comparator.<Map.Entry<Pattern, Integer>>comparingInt(
                            entry -> entry.getKey().supply())
                    .thenComparingInt(entry -> -entry.getValue())
                    .thenComparingDouble(entry -> -entry.getKey().fill());

    /** Different trees can put the same parts in the same places. */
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

    private PlanAssembly() {}

    static List<Layout> layouts(List<Solution> solutions, Rules rules) {
        Map<Arrangement, Layout> merged = new LinkedHashMap<>();
        for (Solution solution : solutions) {
            List<Item> items =
                    solution.problem().demands().stream().map(Demand::item).toList();
            // Stop waits for this, so a large plan is laid out on all cores.
            solution.counts().entrySet().stream().sorted(CUTTING_ORDER).toList().parallelStream()
                    .map(entry -> Saw.layOut(
                            entry.getKey().tree(),
                            items,
                            solution.problem().supply(entry.getKey().supply()).stock(),
                            entry.getValue(),
                            rules))
                    .toList()
                    .forEach(layout -> merged.merge(
                            new Arrangement(layout.stock(), layout.parts()),
                            layout,
                            (kept, same) -> kept.withCount(kept.count() + same.count())));
        }
        return List.copyOf(merged.values());
    }
}
