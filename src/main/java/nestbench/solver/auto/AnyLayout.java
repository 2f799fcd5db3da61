package nestbench.solver.auto;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import nestbench.solver.circles.Strips;
import nestbench.solver.greedy.QuickPlan;
import nestbench.solver.pattern.LayoutAnswer;
import nestbench.solver.pattern.LayoutRequest;
import nestbench.solver.pattern.PatternClass;
import nestbench.solver.problem.Problem;
import nestbench.solver.solution.Solution;
import nestbench.solver.solution.TidyTree;
import nestbench.solver.staged.Staged;

/** The best layout that any class finds, among the classes that keep the problem's rules. */
final class AnyLayout implements PatternClass {
    private final List<PatternClass> stripClasses;

    private AnyLayout(List<PatternClass> stripClasses) {
        this.stripClasses = stripClasses;
    }

    static AnyLayout of(Problem problem) {
        if (!problem.hasCircles()) {
            return new AnyLayout(List.of());
        }
        // A strip of rectangles takes a stage of its own, which the table of both ways does not count.
        return new AnyLayout(
                !problem.stages().isLimited()
                                || problem.demands().stream().allMatch(demand -> demand.punching() != null)
                        ? List.of(Strips.EITHER_WAY)
                        : problem.stages().firstAxes().stream()
                                .<PatternClass>map(axis -> Strips.running(axis.other()))
                                .toList());
    }

    @Override
    public LayoutAnswer generate(LayoutRequest request) {
        Problem problem = request.problem();
        LayoutAnswer best = Staged.EXACT.generate(request);
        if (!best.isExact()) {
            // Plain strips can afford a far finer grid, which often gains more than further stages would.
            best = better(best, Staged.TWO_STAGE.generate(request), request);
        }
        best = new LayoutAnswer(
                best.tree() == null ? null : TidyTree.of(problem, best.tree()), best.ceiling(), best.grid());
        for (PatternClass strips : stripClasses) {
            best = better(best, strips.generate(request), request);
        }
        return best;
    }

    private static LayoutAnswer better(LayoutAnswer one, LayoutAnswer other, LayoutRequest request) {
        return new LayoutAnswer(
                pointsOf(other, request) > pointsOf(one, request) ? other.tree() : one.tree(),
                Math.max(one.ceiling(), other.ceiling()),
                Math.max(one.grid(), other.grid()));
    }

    @Override
    public Solution complete(Solution partial) {
        return QuickPlan.complete(partial);
    }

    @Override
    public boolean holdsEveryLayout() {
        return stripClasses.isEmpty();
    }

    private static long pointsOf(LayoutAnswer generated, LayoutRequest request) {
        LongAdder points = new LongAdder();
        if (generated.tree() != null) {
            generated.tree().forEachBlank(blank -> points.add((long) blank.parts() * request.points()[blank.item()]));
        }
        return points.sum();
    }
}
