package nestbench.solver.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import nestbench.model.Job;
import nestbench.model.Layout;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;

/** Turns solutions back into layouts at true size. */
public final class PlanAssembly {
    /** Where the stacks do not decide: sheets before remnants, long runs first, the poorest last. */
    private static final Comparator<Map.Entry<Pattern, Integer>> USUAL_ORDER =
            Comparator.<Map.Entry<Pattern, Integer>>comparingInt(
                            entry -> entry.getKey().supply())
                    .thenComparingInt(entry -> -entry.getValue())
                    .thenComparingDouble(entry -> -entry.getKey().fill());

    private PlanAssembly() {}

    public static List<Layout> layouts(List<Solution> solutions, Job job) {
        List<Layout> layouts = new ArrayList<>();
        Map<String, Integer> orderRanks = Labelling.orderRanksOf(job);
        for (Solution solution : solutions) {

            // Stop waits for this, so a large plan is laid out on all cores.
            List<Layout> patterns = CuttingOrder.of(
                            solution.counts().entrySet().stream()
                                    .sorted(USUAL_ORDER)
                                    .map(Map.Entry::getKey)
                                    .toList(),
                            solution.problem().demands().size())
                    .parallelStream()
                    .map(pattern -> solution.problem()
                            .layOut(
                                    pattern.tree(),
                                    pattern.supply(),
                                    solution.counts().getOrDefault(pattern, 0)))
                    .toList();
            Labelling labelling = new Labelling(solution.problem(), orderRanks);
            // Different trees can put the same parts in the same places.
            Layout.merged(patterns).forEach(pattern -> layouts.addAll(labelling.label(pattern)));
        }
        return layouts;
    }
}
