package nestbench.solver.bsdbf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Size;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.service.order.Sample;
import nestbench.service.solve.Optimization;
import nestbench.solver.Budget;
import nestbench.solver.SolveOptions;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Reduction;
import nestbench.solver.solution.Solution;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BsdbfTest {
    private static Group single(int demand, long length, long width) {
        return new Group(length, width, new CutTree.Leaf(demand, false), null, Axis.X);
    }

    private static Group pair(long length, long width) {
        return new Group(length, width, new CutTree.Leaf(0, false), new CutTree.Leaf(1, false), Axis.X);
    }

    private static Problem problem(String items) {
        return Reduction.of(
                        Fixtures.job("{'sheets': [{'id': 'S', 'length': 10, 'width': 10}], 'items': [" + items + "]}"))
                .get(0);
    }

    @Test
    void partsPairOnlyAlongAMatchingEdgeAndWithinTheSheet() {
        Problem problem = problem(
                "{'id': 1, 'length': 6, 'width': 2, 'rotate': false, 'quantity': 2}, {'id': 2, 'length': 3, 'width': 2, 'rotate': false}");
        assertThat(Grouping.of(problem, List.of(0, 1), new int[] {2, 1}, problem.supply(0), 2))
                .extracting(group -> group.length() + "x" + group.width())
                .containsExactly("6x2", "3x2", "9x2", "6x4");
    }

    @Test
    void theFitnessValuesAreThePapers() {
        assertThat(Fitness.fitness1(single(0, 6, 7), 10, 10)).isCloseTo(0.42, within(1e-12));
        assertThat(Fitness.fitness2(pair(10, 4), 10, 10)).isCloseTo(1 + (40 - 0.002) / 100, within(1e-12));
        assertThat(Fitness.fitness3(single(0, 5, 2), 10, 8)).isCloseTo(0.25 + 0.5 + 0.125, within(1e-12));
    }

    @Test
    void bigItemsOpenAFreshSheetWhileThereAreAny() {
        List<Group> small = List.of(single(0, 9, 5), single(1, 10, 1), pair(8, 8));
        assertThat(Fitness.forFreshSheet(small, 10, 10)).containsExactly(small.get(1), small.get(2), small.get(0));
        assertThat(Fitness.forFreshSheet(List.of(single(0, 10, 5), single(1, 6, 6), single(2, 7, 6)), 10, 10))
                .containsExactly(single(2, 7, 6), single(1, 6, 6));
    }

    @Test
    void eachPriorityOutranksTheNext() {
        List<Group> bestFirst = List.of(
                single(0, 20, 10), single(0, 20, 1), single(0, 19, 9), single(0, 6, 8), single(0, 12, 4), pair(16, 3));
        for (int rank = 1; rank < bestFirst.size(); rank++) {
            assertThat(Fitness.outranks(bestFirst.get(rank - 1), bestFirst.get(rank), 20, 10))
                    .as("priority " + rank)
                    .isTrue();
            assertThat(Fitness.outranks(bestFirst.get(rank), bestFirst.get(rank - 1), 20, 10))
                    .isFalse();
        }
    }

    @Property(tries = 200, seed = "1")
    void theQueueRecommendsWhatAFullSortWould(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Group> groups = Stream.generate(() -> new Size(random.nextInt(1, 13), random.nextInt(1, 13)))
                .limit(40)
                .distinct()
                .map(size -> single((int) (size.length() % 3), size.length(), size.width()))
                .toList();
        int[] wanted = {1, 0, 1};
        long length = random.nextInt(1, 13);
        long width = 13 - length / 2;
        ToDoubleFunction<Group> merit = group -> 1e6 * Fitness.matchingEdges(group, length, width)
                + 1e3 * group.area()
                + Fitness.fitness3(group, length, width);

        List<Group> recommended = new GroupQueue(groups).recommend(length, width, wanted, 3, true);

        assertThat(recommended.stream().map(merit::applyAsDouble))
                .containsExactlyElementsOf(groups.stream()
                        .filter(group ->
                                group.length() <= length && group.width() <= width && group.isAvailable(wanted))
                        .map(merit::applyAsDouble)
                        .sorted(Comparator.reverseOrder())
                        .limit(3)
                        .toList());
    }

    @Test
    void ofLayoutsWithNoWasteTheOneWithFewestPartsIsTaken() {
        Problem problem = problem(
                "{'id': 1, 'length': 10, 'width': 7}, {'id': 2, 'length': 10, 'width': 3}, {'id': 3, 'length': 1, 'width': 3, 'quantity': 10}");
        Solution plan =
                new GreedySearch(Solution.empty(problem), true, 2, Sweep.all().get(0), () -> {}).run();
        assertThat(plan.counts().keySet())
                .extracting(nestbench.solver.solution.Pattern::parts)
                .containsExactly(2, 10);
    }

    @Test
    void postProcessingLocksOnlyFullSheetsWithABigItem() {
        Problem problem = problem(
                "{'id': 1, 'length': 10, 'width': 10}, {'id': 2, 'length': 7, 'width': 7}, {'id': 3, 'length': 10, 'width': 5, 'quantity': 2}");
        Solution kept = PostProcess.sheetsToKeep(new BsdbfSolver().start(problem));
        assertThat(kept.wanted()).containsExactly(0, 1, 2);
    }

    @Test
    void theLayoutsDependOnNeitherSeedNorThreads() {
        Job job = Sample.ALL.get(0).open().job();
        BiFunction<Integer, Integer, List<Layout>> layouts = (seed, threads) -> new Optimization(
                        job, new BsdbfSolver(), new SolveOptions(new Budget.Steps(2000), seed, threads))
                .run()
                .layouts();
        assertThat(layouts.apply(1, 1)).isEqualTo(layouts.apply(99, 4));
    }
}
