package nestbench.solver.auto;

import nestbench.solver.bound.AreaBound;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Solution;

/** The part of a problem that cut trees can work on, since they have no places and so cannot keep clear of a defect. */
final class SoundStock {
    private SoundStock() {}

    /**
     * A search of all but the best plan's flawed sheets and the parts on them. Its plans are passed on with those sheets added. Its bounds are
     * not, since they hold only beside those sheets.
     */
    static Search searchOf(Search whole) {
        Solution best = whole.incumbent().best();
        Solution flawed = best.on(Supply::hasDefects);
        Problem problem = whole.problem();
        int[] wanted = flawed.wanted();
        Problem rest = problem.withQuantities(
                demand -> wanted[demand],
                supply -> problem.supply(supply).hasDefects()
                        ? 0
                        : problem.supply(supply).quantity());
        Incumbent inner = new Incumbent(
                best.plus(flawed, -1).in(rest), changed -> whole.incumbent().offer(flawed.plus(changed.best(), 1)));
        AreaBound.of(rest).ifPresent(inner::prove);
        return whole.on(inner);
    }
}
