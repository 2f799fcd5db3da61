package nestbench.solver.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.plan.Summary;
import nestbench.model.rules.FirstCut;
import nestbench.solver.assignment.AssignmentBound;
import nestbench.solver.greedy.Greedy;
import nestbench.solver.pattern.LinearBound;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Reduction;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Search;
import nestbench.solver.search.Termination;
import nestbench.solver.solution.Solution;
import nestbench.solver.staged.Staged;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A false bound is the worst fault that the optimiser can have, so each is held against brute force. */
class BoundsTest {
    /** Up to six parts, on stock of up to 14 a side, over prices, quantities, remnants and stage limits. */
    private static Job tinyJob(long seed, Goal goal) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean priced = random.nextBoolean();
        BiFunction<String, Integer, String> stock = (prefix, rows) -> IntStream.range(0, rows)
                .mapToObj(row -> "{'id': '%s%d', 'length': %d, 'width': %d, 'quantity': %s, 'cost': %s}"
                        .formatted(
                                prefix,
                                row,
                                random.nextInt(7, 15),
                                random.nextInt(7, 15),
                                random.nextBoolean() ? "null" : random.nextInt(1, 4),
                                priced ? random.nextInt(prefix.equals("R") ? 3 : 40) / 2.0 : "null"))
                .collect(Collectors.joining(","));
        String items = IntStream.range(0, 3)
                .mapToObj(row -> "{'id': %d, 'length': %d, 'width': %d, 'quantity': %d, 'rotate': %b, 'value': %d}"
                        .formatted(
                                row,
                                random.nextInt(2, 9),
                                random.nextInt(2, 9),
                                random.nextInt(1, 3),
                                random.nextBoolean(),
                                random.nextInt(1, 30)))
                .collect(Collectors.joining(","));
        return Fixtures.job(
                "{'goal': '%s', 'rules': {'kerf': %s, 'maxStages': %s, 'firstCut': '%s', 'remnants': '%s'}, 'sheets': [%s], 'remnants': [%s], 'items': [%s]}"
                        .formatted(
                                goal,
                                random.nextInt(3) / 2.0,
                                List.of("null", "2", "3").get(random.nextInt(3)),
                                List.of(FirstCut.values()).get(random.nextInt(3)),
                                random.nextBoolean() ? "economic" : "never",
                                stock.apply("S", random.nextInt(3) / 2 + 1),
                                stock.apply("R", random.nextInt(3)),
                                items));
    }

    @Property(tries = 500, seed = "1")
    void noBoundOnCostIsAboveTheOptimumAndAutoFindsIt(@ForAll long seed) {
        Job job = tinyJob(seed, Goal.ORDER);
        new BruteForce(job).leastCost().ifPresent(optimum -> {
            Problem problem = Reduction.of(job).get(0);
            Incumbent linear = new Incumbent(Greedy.solve(problem), better -> {});
            new LinearBound(Staged.EXACT, new Search(linear, Termination.afterSteps(100_000, () -> false), 1, 1)).run();
            Search rounded = searchOf(Greedy.solve(problem));
            new LinearBound(Staged.EXACT, rounded, RoundedDown.toGrid(problem, 2 + Math.floorMod(seed, 4))).run();
            Search shared = searchOf(Greedy.solve(problem));
            AssignmentBound.prove(shared);
            Summary auto = Fixtures.solve(job, "auto", 10_000).summary();
            assertThat(Stream.of(
                                    AreaBound.of(problem).orElseThrow(),
                                    DualFeasibleBound.of(problem).orElse(null),
                                    linear.bound(),
                                    rounded.incumbent().bound(),
                                    shared.incumbent().bound(),
                                    auto.bound(),
                                    Fixtures.solve(job, "exact", 2_000)
                                            .summary()
                                            .bound())
                            .filter(Objects::nonNull))
                    .allMatch(bound -> bound.compareTo(optimum) <= 0);
            assertThat(auto.cost()).isEqualByComparingTo(optimum);
        });
    }

    @Property(tries = 300, seed = "2")
    void noBoundOnValueIsBelowTheOptimumAndAutoFindsIt(@ForAll long seed) {
        Job job = tinyJob(seed, Goal.FILL);
        BigDecimal optimum = new BruteForce(job).mostValue();
        Summary auto = Fixtures.solve(job, "auto", 5_000).summary();
        assertThat(auto.bound()).isGreaterThanOrEqualTo(optimum);
        assertThat(auto.value()).isEqualByComparingTo(optimum);
    }

    @Test
    void largePartsForceWasteThatAreaDoesNotSee() {
        Problem problem = Reduction.of(
                        Fixtures.job(
                                "{'sheets': [{'id': 'S', 'length': 1000, 'width': 1000, 'cost': 1}], 'items': [{'id': 1, 'length': 333.34, 'width': 340, 'quantity': 40}]}"))
                .get(0);
        assertThat(DualFeasibleBound.of(problem)).contains(BigDecimal.TEN);
        assertThat(AreaBound.of(problem).orElseThrow()).isLessThan(BigDecimal.TEN);
    }

    @Property(tries = 400, seed = "3")
    void sharingOutThePartsProvesJustTheFewestSheets(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String items = IntStream.range(0, 4)
                .mapToObj(row -> "{'id': %d, 'length': %d, 'width': %d, 'quantity': %d, 'rotate': %b}"
                        .formatted(row, random.nextInt(2, 9), random.nextInt(2, 8), row / 2 + 1, random.nextBoolean()))
                .collect(Collectors.joining(","));
        Job job = Fixtures.job(
                "{'sheets': [{'id': 'S', 'length': 11, 'width': 9, 'cost': 1}], 'items': [%s]}".formatted(items));
        int fewest = new BruteForce(job).leastCost().orElseThrow().intValueExact();
        Problem problem = Reduction.of(job).get(0);
        assertThat(AssignmentBound.mayFit(problem, fewest, steps())).isTrue();
        assertThat(AssignmentBound.mayFit(problem, fewest - 1, steps())).isFalse();
    }

    @Test
    void sizesRoundedDownStillShowTheWasteOfLargeParts() {
        // Two of the first and one of the second share a sheet at best, whatever area says.
        Problem problem = Reduction.of(Fixtures.job("""
                {'rules': {'kerf': 4.4}, 'sheets': [{'id': 'S', 'length': 2800, 'width': 2070, 'cost': 1}], 'items': [
                  {'id': 1, 'length': 1500.3, 'width': 900.7, 'quantity': 60, 'rotate': false},
                  {'id': 2, 'length': 1100.1, 'width': 1300.9, 'quantity': 30, 'rotate': false},
                  {'id': 3, 'length': 3, 'width': 3}]}""")).get(0);
        Search search = searchOf(Greedy.solve(problem));
        new LinearBound(Staged.EXACT, search, RoundedDown.toCells(problem, 30_000)).run();
        assertThat(AreaBound.of(problem).orElseThrow()).isEqualByComparingTo("22");
        assertThat(search.incumbent().bound()).isEqualByComparingTo("30");
    }

    private static Search searchOf(Solution start) {
        return new Search(new Incumbent(start, better -> {}), steps(), 1, 1);
    }

    private static Termination steps() {
        return Termination.afterSteps(100_000, () -> false);
    }
}
