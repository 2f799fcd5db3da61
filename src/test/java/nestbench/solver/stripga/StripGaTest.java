package nestbench.solver.stripga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import nestbench.Fixtures;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Lengths;
import nestbench.model.job.StripGaSettings;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Reduction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StripGaTest {
    /** One full sheet, and a last one that is used by so many per cent. */
    private static Plan plan(String more, int lastLength) {
        return Fixtures.solve(Fixtures.job("""
                {%s 'sheets': [{'id': 'S', 'length': 100, 'width': 10, 'cost': 25}],
                 'remnants': [{'id': 'big', 'length': 90, 'width': 10}, {'id': 'fits', 'length': 70, 'width': 10}, {'id': 'short', 'length': 30, 'width': 10}],
                 'items': [{'id': 1, 'length': 50, 'width': 10, 'quantity': 2}, {'id': 2, 'length': %d, 'width': 10}]}
                """.formatted(more, lastLength)), "strip-ga", 1000);
    }

    @Test
    void aLastSheetAtSixtyPercentGoesToTheSmallestRemnantThatWillDo() {
        Plan plan = plan("", 60);
        assertThat(plan.layouts()).extracting(Layout::stock).containsExactly("S", "fits");
        assertThat(plan.summary().notes())
                .singleElement()
                .asString()
                .contains("60.0% used", "remnant fits", "one sheet of 100 × 10, and 25 in cost");
    }

    @Test
    void aLastSheetOverTheThresholdStays() {
        assertThat(plan("", 61).summary().remnants()).isZero();
        assertThat(plan("'stripGa': {'remnantThreshold': 0.61},", 61).summary().remnants())
                .isEqualTo(1);
    }

    @Test
    void theRemnantPoliciesHold() {
        assertThat(plan("'rules': {'remnants': 'never'},", 60).summary().remnants())
                .isZero();
        assertThat(plan("'rules': {'remnants': 'first'},", 61).summary().remnants())
                .isEqualTo(2);
    }

    @Test
    void thePapersExampleTakesThreeSheetsAndARemnant() {
        Plan plan = Fixtures.solve(Fixtures.knownCase("strips-and-remnants"), "strip-ga", 10_000);
        assertThat(plan.layouts()).extracting(Layout::stock).containsExactly("S1", "S1", "S1", "R2");
        assertThat(plan.layouts())
                .allMatch(layout ->
                        layout.zones().stream().allMatch(strip -> strip.rect().width() == 252 * Lengths.ONE)
                                && !layout.zones().isEmpty());
    }

    @Test
    void theBestStripComesFirstAndABlankIsFilled() {
        Problem problem = Reduction.of(Fixtures.job("""
                {'sheets': [{'id': 'S', 'length': 100, 'width': 10}], 'items': [{'id': 'odd', 'length': 12, 'width': 7, 'rotate': false},
                 {'id': 'even', 'length': 9, 'width': 5, 'quantity': 4, 'rotate': false}, {'id': 'filler', 'length': 6, 'width': 3, 'quantity': 2, 'rotate': false}]}
                """)).get(0);
        List<Strip> strips =
                new StripMaker(problem, problem.supply(0), new int[] {1, 4, 2}, StripMaker.Reading.ALL.get(0)).all(100);
        assertThat(strips)
                .extracting(strip -> strip.count() + " × " + strip.thickness() + ": " + strip.area())
                .containsExactly("2 × 9: 90.0", "1 × 12: 120.0");
    }

    @Test
    void fitnessIsAHundredOverTheSheetsUsed() {
        List<Strip> strips = LongStream.of(60, 50, 40)
                .mapToObj(thickness -> new Strip(new CutTree.Leaf(0, false), thickness, 1, 1))
                .toList();
        GeneticAlgorithm algorithm = new GeneticAlgorithm(strips, 100, 100, StripGaSettings.PAPER);
        assertThat(algorithm.decode(new int[] {0, 1, 2}).fitness()).isEqualTo(100 / 1.9);
        assertThat(algorithm.decode(new int[] {0, 2, 1}).fitness()).isEqualTo(100 / 1.5);
    }

    @Test
    void theOperatorsGiveTheTextbookChildren() {
        assertThat(Permutations.partiallyMatched(new int[] {0, 1, 2, 3, 4, 5}, new int[] {5, 3, 4, 0, 1, 2}, 2, 4))
                .containsExactly(3, 1, 4, 0, 2, 5);
        assertThat(Permutations.inverted(new int[] {0, 1, 2, 3, 4}, 1, 4)).containsExactly(0, 3, 2, 1, 4);
    }

    @Property(tries = 200, seed = "1")
    void crossoverAndMutationGivePermutations(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(1, 30);
        int from = random.nextInt(size + 1);
        int to = random.nextInt(from, size + 1);
        int[] child = Permutations.partiallyMatched(
                Permutations.shuffled(size, random), Permutations.shuffled(size, random), from, to);
        assertThat(Permutations.inverted(child, from, to))
                .containsExactlyInAnyOrder(IntStream.range(0, size).toArray());
    }
}
