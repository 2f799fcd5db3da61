package nestbench.solver.recreate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import nestbench.RandomJobs;
import nestbench.model.cutting.RowTimes;
import nestbench.model.job.Job;
import nestbench.model.rules.Saw;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Reduction;
import nestbench.solver.problem.Supply;
import nestbench.solver.search.FastRandom;
import nestbench.solver.solution.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class WorkingLayoutTest {
    private static final ArrangementWorth WORTH = new ArrangementWorth(RowTimes.of(Saw.USUAL), 7);
    /** The incremental state must always equal what a fresh load of the same tree gives, and keep the rules. */
    @Property(tries = 100, seed = "1")
    void staysTrueThroughInsertsAndRemovals(@ForAll("jobs") Job job, @ForAll long seed) {
        for (Problem problem : Reduction.of(job)) {
            Supply supply = problem.supply(0);
            Pieces pieces = new Pieces(
                    problem,
                    IntStream.range(0, problem.demands().size())
                            .mapToObj(problem::single)
                            .toList());
            FastRandom random = new FastRandom(seed);
            WorkingLayout sheet = new WorkingLayout(pieces, problem, WORTH, 1);
            sheet.moveTo(0, supply.length(), supply.width());
            for (int move = 0; move < 60; move++) {
                change(sheet, pieces, supply, random);
                if (!sheet.isEmpty()) {
                    assertSameAsRebuilt(sheet, pieces, problem);
                }
            }
        }
    }

    @Provide
    Arbitrary<Job> jobs() {
        return RandomJobs.jobs();
    }

    private static void change(WorkingLayout sheet, Pieces pieces, Supply supply, FastRandom random) {
        int piece = random.below(pieces.count);
        BestInsertion insertion = new BestInsertion(random);
        insertion.reset();
        sheet.offerSlots(piece, 0, insertion);
        if (insertion.isMade()) {
            sheet.insert(insertion.place, insertion.pose);
        } else if (!sheet.isEmpty()) {
            sheet.remove(sheet.tree.randomNode(random), new UnplacedPool(pieces.count));
        } else if (pieces.fits(2 * piece, supply.length(), supply.width())) {
            sheet.insert(0, 2 * piece);
        }
    }

    private static void assertSameAsRebuilt(WorkingLayout sheet, Pieces pieces, Problem problem) {
        SlicingTree tree = sheet.tree;
        SlicingTree rebuilt = new SlicingTree(pieces, WORTH, false);
        rebuilt.load(tree.toCutTree());
        assertThat(tree.parts).isEqualTo(rebuilt.parts);
        Supply supply = problem.supply(0);
        if (problem.job().rules().minOffcut() == null
                && tree.extent[2 * tree.root] < supply.length()
                && tree.extent[2 * tree.root + 1] < supply.width()) {
            // What the search reckons must be what the saw is then told to do.
            assertThat(sheet.seconds() + Saw.USUAL.load().doubleValue())
                    .isEqualTo(new Pattern(problem, 0, tree.toCutTree())
                            .effort()
                            .cycleSeconds()
                            .doubleValue());
        }
        assertThat(tree.seconds(true, true)).isEqualTo(rebuilt.seconds(true, true));
        assertThat(tree.extent[2 * tree.root])
                .isEqualTo(rebuilt.extent[2 * rebuilt.root])
                .isLessThanOrEqualTo(problem.supply(0).length());
        assertThat(tree.extent[2 * tree.root + 1])
                .isEqualTo(rebuilt.extent[2 * rebuilt.root + 1])
                .isLessThanOrEqualTo(problem.supply(0).width());
        assertThat(tree.stages[tree.root])
                .isEqualTo(rebuilt.stages[rebuilt.root])
                .isLessThanOrEqualTo(problem.stages().most());
        assertThat(tree.worth[tree.root])
                .isCloseTo(rebuilt.worth[rebuilt.root], within(1e-6 + 1e-9 * Math.abs(rebuilt.worth[rebuilt.root])));
    }
}
