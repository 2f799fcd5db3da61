package nestbench.solver.recreate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import nestbench.RandomJobs;
import nestbench.model.Job;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Reduction;
import nestbench.solver.problem.Supply;
import nestbench.solver.search.Dice;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SheetTest {
    private static final Taste TASTE = new Taste(7);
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
            Dice dice = new Dice(seed);
            Sheet sheet = new Sheet(pieces, problem, TASTE);
            sheet.moveTo(0, supply.length(), supply.width());
            for (int move = 0; move < 60; move++) {
                change(sheet, pieces, supply, dice);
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

    private static void change(Sheet sheet, Pieces pieces, Supply supply, Dice dice) {
        int piece = dice.below(pieces.count);
        Choice choice = new Choice(dice);
        choice.reset();
        sheet.offerSlots(piece, 0, choice);
        if (choice.isMade()) {
            sheet.insert(choice.place, choice.pose);
        } else if (!sheet.isEmpty()) {
            sheet.remove(sheet.tree.randomNode(dice), new Pile(pieces.count));
        } else if (pieces.fits(2 * piece, supply.length(), supply.width())) {
            sheet.insert(0, 2 * piece);
        }
    }

    private static void assertSameAsRebuilt(Sheet sheet, Pieces pieces, Problem problem) {
        SlicingTree tree = sheet.tree;
        SlicingTree rebuilt = new SlicingTree(pieces, TASTE);
        rebuilt.load(tree.toCutTree());
        assertThat(tree.parts).isEqualTo(rebuilt.parts);
        assertThat(tree.extent[2 * tree.root])
                .isEqualTo(rebuilt.extent[2 * rebuilt.root])
                .isLessThanOrEqualTo(problem.supply(0).length());
        assertThat(tree.extent[2 * tree.root + 1])
                .isEqualTo(rebuilt.extent[2 * rebuilt.root + 1])
                .isLessThanOrEqualTo(problem.supply(0).width());
        assertThat(tree.stages[tree.root])
                .isEqualTo(rebuilt.stages[rebuilt.root])
                .isLessThanOrEqualTo(problem.maxStages());
        assertThat(tree.worth[tree.root])
                .isCloseTo(rebuilt.worth[rebuilt.root], within(1e-6 + 1e-9 * Math.abs(rebuilt.worth[rebuilt.root])));
    }
}
