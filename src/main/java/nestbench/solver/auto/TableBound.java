package nestbench.solver.auto;

import java.util.List;
import nestbench.solver.bound.RoundedDown;
import nestbench.solver.pattern.LinearBound;
import nestbench.solver.problem.Problem;
import nestbench.solver.search.Search;
import nestbench.solver.staged.Staged;

/** The linear bound: at true sizes if their tables are small enough, and otherwise on sizes that are rounded down. */
final class TableBound {
    /** A finer grid loses less, but leaves time for too few rounds. */
    private static final List<Long> ROUNDED_CELLS = List.of(30_000L, 250_000L);

    private TableBound() {}

    static void prove(Search search) {
        Problem problem = search.problem();
        if (problem.hasCircles() || !LinearBound.canTake(problem)) {
            return;
        }
        if (Staged.EXACT.isExactWithin(problem, LinearBound.MOST_CELLS)) {
            new LinearBound(Staged.EXACT, search).run();
            return;
        }
        for (long cells : ROUNDED_CELLS) {
            new LinearBound(Staged.EXACT, search, RoundedDown.toCells(problem, cells)).run();
        }
    }
}
