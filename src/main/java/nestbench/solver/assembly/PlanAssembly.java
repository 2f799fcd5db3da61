package nestbench.solver.assembly;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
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

            Labelling labelling = new Labelling(solution.problem(), orderRanks);
            (solution.sequence().isEmpty() ? inBestOrder(solution) : inSequence(solution))
                    .forEach(pattern -> layouts.addAll(labelling.label(pattern)));
        }
        return layouts;
    }

    private static List<Layout> inBestOrder(Solution solution) {
        List<Pattern> usual = solution.counts().entrySet().stream()
                .sorted(USUAL_ORDER)
                .map(Map.Entry::getKey)
                .toList();
        // Stop waits for this, so a large plan is laid out on all cores. Different trees can put the same parts in the
        // same places.
        return Layout.merged(CuttingOrder.of(usual, solution.problem().demands().size()).parallelStream()
                .map(pattern -> pattern.layOut(solution.counts().getOrDefault(pattern, 0)))
                .toList());
    }

    private static List<Layout> inSequence(Solution solution) {
        Map<Pattern, Layout> laidOut = solution.counts().keySet().parallelStream()
                .collect(Collectors.toMap(Function.identity(), pattern -> pattern.layOut(1)));
        return Layout.mergedWhereAdjacent(solution.sequence().stream()
                .map(pattern -> requireNonNull(laidOut.get(pattern)))
                .toList());
    }
}
