package nestbench.solver.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.service.solve.Methods;
import nestbench.solver.Solver;
import org.junit.jupiter.api.Test;

/** Bounds and plans under a machine's rules, held against brute force. */
class MachineBoundsTest {
    private static final double ROUNDING = 1e-5;

    private static String oneOf(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Four parts on three sheets of up to 7 a side. */
    private static Job tinyJob(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String rack = oneOf(random, "", "", "A");
        String sheets = IntStream.range(0, 3)
                .mapToObj(row -> "{'id': 'S%d', 'length': %d, 'width': %d, 'quantity': 1, 'cost': %d, 'defects': [%s]}"
                        .formatted(
                                row,
                                random.nextInt(5, 8),
                                random.nextInt(4, 7),
                                random.nextInt(5, 12),
                                random.nextInt(4) > 0
                                        ? ""
                                        : "{'x': %d, 'y': %d, 'length': 2, 'width': 1}"
                                                .formatted(random.nextInt(4), random.nextInt(4))))
                .collect(Collectors.joining(","));
        String items = IntStream.range(0, 4)
                .mapToObj(row -> "{'id': %d, 'length': %d, 'width': %d, 'rotate': %b, 'rack': '%s'}"
                        .formatted(
                                row,
                                random.nextInt(2, 5),
                                random.nextInt(1, 5),
                                random.nextBoolean(),
                                oneOf(random, rack, rack, "")))
                .collect(Collectors.joining(","));
        return Fixtures.job("""
        {'format': 2, 'sheets': [%s], 'items': [%s],
         'rules': {'maxStages': %d, 'firstCut': '%s', 'trimming': '%s', 'strips': {%s}, 'minWaste': %s,
                   'cutThroughDefects': %b, 'stockOrder': '%s', 'charge': '%s'}}
        """.formatted(
                sheets,
                items,
                random.nextInt(2, 4),
                oneOf(random, "any", "length", "width"),
                oneOf(random, "none", "once", "split"),
                oneOf(random, "", "", "'first': {'min': 2}", "'first': {'max': 4}", "'second': {'min': 2, 'max': 5}"),
                oneOf(random, "0", "0", "2"),
                random.nextBoolean(),
                oneOf(random, "any", "any", "listed"),
                oneOf(random, "sheets", "sheets", "length")));
    }

    @Test
    void noBoundIsAboveTheOptimumAndNoPlanBelowIt() {
        int feasible = 0;
        int reached = 0;
        for (int seed = 0; seed < 300; seed++) {
            Job job = tinyJob(seed);
            double optimum = new MachineBruteForce(job).leastCost();
            for (Solver method : Stream.of("auto", "exact")
                    .map(Methods::byId)
                    .filter(each -> each.refusal(job).isEmpty())
                    .toList()) {
                Plan plan = Fixtures.solve(job, method.id(), 2_000);
                double cost =
                        plan.unplaced().isEmpty() ? plan.summary().cost().doubleValue() : Double.POSITIVE_INFINITY;
                assertThat(cost).as("seed %d", seed).isGreaterThanOrEqualTo(optimum - ROUNDING);
                if (plan.summary().bound() != null) {
                    assertThat(plan.summary().bound().doubleValue())
                            .as("seed %d", seed)
                            .isLessThanOrEqualTo(optimum + ROUNDING);
                }
                if (method.id().equals("auto") && Double.isFinite(optimum)) {
                    feasible++;
                    reached += cost <= optimum + ROUNDING ? 1 : 0;
                }
            }
        }

        assertThat(feasible).isGreaterThan(200);
        assertThat(reached).isGreaterThan(feasible * 9 / 10);
    }
}
