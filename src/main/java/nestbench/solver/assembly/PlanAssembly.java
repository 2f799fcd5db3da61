package nestbench.solver.assembly;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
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

    private final Job job;

    /** One sheet of each pattern of the last plan. A better plan keeps most of them, and Stop waits for the rest. */
    private final Map<String, Map<Pattern, Layout>> lastByMaterial = new ConcurrentHashMap<>();

    public PlanAssembly(Job job) {
        this.job = job;
    }

    /** There is a solution for each material. */
    public List<Layout> layouts(List<Solution> solutions) {
        List<Layout> layouts = new ArrayList<>();
        Map<String, Integer> orderRanks = Labelling.orderRanksOf(job);
        for (Solution solution : solutions) {

            Labelling labelling = new Labelling(solution.problem(), orderRanks);
            Map<Pattern, Layout> laidOut = layOut(solution);
            (solution.sequence().isEmpty()
                            ? inBestOrder(solution, laidOut, solutions.size())
                            : inSequence(solution, laidOut))
                    .forEach(pattern -> layouts.addAll(labelling.label(pattern)));
        }
        return layouts;
    }

    private Map<Pattern, Layout> layOut(Solution solution) {
        String material = solution.problem().material();
        Map<Pattern, Layout> last = lastByMaterial.getOrDefault(material, Map.of());
        Map<Pattern, Layout> laidOut = solution.counts().keySet().parallelStream()
                .collect(Collectors.toConcurrentMap(
                        Function.identity(),
                        pattern -> Objects.requireNonNullElseGet(last.get(pattern), () -> pattern.layOut(1))));
        lastByMaterial.put(material, laidOut);
        return laidOut;
    }

    private static List<Layout> inBestOrder(Solution solution, Map<Pattern, Layout> laidOut, int materials) {
        List<Pattern> usual = solution.counts().entrySet().stream()
                .sorted(USUAL_ORDER)
                .map(Map.Entry::getKey)
                .toList();
        // Different trees can put the same parts in the same places.
        return Layout.merged(CuttingOrder.of(usual, solution.problem().demands().size(), materials).stream()
                .map(pattern -> requireNonNull(laidOut.get(pattern))
                        .withCount(solution.counts().getOrDefault(pattern, 0)))
                .toList());
    }

    private static List<Layout> inSequence(Solution solution, Map<Pattern, Layout> laidOut) {
        return Layout.mergedWhereAdjacent(solution.sequence().stream()
                .map(pattern -> requireNonNull(laidOut.get(pattern)))
                .toList());
    }
}
