package nestbench.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.Fixtures;
import nestbench.model.job.Job;
import nestbench.solver.greedy.QuickPlan;
import nestbench.solver.problem.Reduction;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Search;
import nestbench.solver.search.Termination;
import nestbench.solver.solution.Solution;

/** Seeded orders of the kinds that have searches of their own. */
public final class GeneratedOrders {
    private GeneratedOrders() {}

    /** For a job's list of items. Their sides are from a fifth of the longest up to it. */
    public static String items(String material, int sizes, int copies, int longest, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, sizes)
                .mapToObj(row -> "{'id': '%s%d', 'material': '%s', 'length': %d, 'width': %d, 'quantity': %d}"
                        .formatted(
                                material,
                                row,
                                material,
                                random.nextInt(longest / 5, longest),
                                random.nextInt(longest / 5, longest),
                                copies))
                .collect(Collectors.joining(","));
    }

    public static Job of(String sheets, int sizes, int copies, int longest) {
        return Fixtures.job("{'rules': {'kerf': 4.4, 'maxStages': 3}, 'sheets': [%s], 'items': [%s]}"
                .formatted(sheets, items("", sizes, copies, longest, 1)));
    }

    /** From the greedy plan, on one thread. */
    public static Search searchOf(Job job, long steps) {
        return new Search(
                new Incumbent(QuickPlan.of(Reduction.of(job).get(0)), better -> {}),
                Termination.afterSteps(steps, () -> false),
                1,
                1);
    }

    /** What the parts would take with no waste at all, as a share of what the best plan takes. */
    public static double fillOf(Search search) {
        Solution best = search.incumbent().best();
        assertThat(best.wanted()).containsOnly(0);
        assertThat(Arrays.stream(best.spare()).min().orElseThrow()).isNotNegative();
        return search.problem().partArea()
                / best.counts().entrySet().stream()
                        .mapToDouble(sheets -> sheets.getValue()
                                * search.problem()
                                        .supply(sheets.getKey().supply())
                                        .area())
                        .sum();
    }
}
