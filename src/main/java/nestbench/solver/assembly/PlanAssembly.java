package nestbench.solver.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import nestbench.model.CutSequencer;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.Layout;
import nestbench.solver.problem.Demand;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;

/** Turns solutions back into layouts at true size. */
public final class PlanAssembly {
    /** A material's layouts in the order that a shop cuts them: sheets before remnants, long runs first, the poorest last. */
    private static final Comparator<Map.Entry<Pattern, Integer>> CUTTING_ORDER =
            Comparator.<Map.Entry<Pattern, Integer>>comparingInt(
                            entry -> entry.getKey().supply())
                    .thenComparingInt(entry -> -entry.getValue())
                    .thenComparingDouble(entry -> -entry.getKey().fill());

    private PlanAssembly() {}

    public static List<Layout> layouts(List<Solution> solutions, Job job) {
        List<Layout> layouts = new ArrayList<>();
        Map<String, Integer> orderRanks = Labelling.orderRanksOf(job);
        for (Solution solution : solutions) {
            List<Item> items =
                    solution.problem().demands().stream().map(Demand::item).toList();
            // Stop waits for this, so a large plan is laid out on all cores.
            List<Layout> patterns =
                    solution.counts().entrySet().stream().sorted(CUTTING_ORDER).toList().parallelStream()
                            .map(entry -> CutSequencer.layOut(
                                    entry.getKey().tree(),
                                    job,
                                    items,
                                    solution.problem()
                                            .supply(entry.getKey().supply())
                                            .stock(),
                                    entry.getValue()))
                            .toList();
            Labelling labelling = new Labelling(solution.problem(), orderRanks);
            // Different trees can put the same parts in the same places.
            Layout.merged(patterns).forEach(pattern -> layouts.addAll(labelling.label(pattern)));
        }
        return layouts;
    }
}
