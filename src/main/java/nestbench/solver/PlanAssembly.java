package nestbench.solver;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nestbench.model.Item;
import nestbench.model.Layout;
import nestbench.model.Part;
import nestbench.model.Rules;
import nestbench.model.Saw;
import nestbench.model.Stock;

/** Turns solutions back into layouts at true size. */
final class PlanAssembly {
    /** A material's layouts in the order that a shop cuts them: sheets before remnants, long runs first, the poorest last. */
    private static final Comparator<Map.Entry<Pattern, Integer>> CUTTING_ORDER =
            Comparator.<Map.Entry<Pattern, Integer>>comparingInt(
                            entry -> entry.getKey().supply())
                    .thenComparingInt(entry -> -entry.getValue())
                    .thenComparingDouble(entry -> -entry.getKey().fill());

    /** Different trees can put the same parts in the same places. */
    private record Arrangement(String stock, Set<Part> parts) {}

    private PlanAssembly() {}

    static List<Layout> layouts(List<Solution> solutions, Rules rules) {
        Map<Arrangement, Layout> merged = new LinkedHashMap<>();
        for (Solution solution : solutions) {
            List<Item> items =
                    solution.problem().demands().stream().map(Demand::item).toList();
            solution.counts().entrySet().stream().sorted(CUTTING_ORDER).forEach(entry -> {
                Stock stock = solution.problem().supply(entry.getKey().supply()).stock();
                Layout layout = Saw.layOut(entry.getKey().tree(), items, stock, entry.getValue(), rules);
                merged.merge(
                        new Arrangement(stock.id(), new HashSet<>(layout.parts())),
                        layout,
                        (kept, same) -> kept.withCount(kept.count() + same.count()));
            });
        }
        return List.copyOf(merged.values());
    }
}
