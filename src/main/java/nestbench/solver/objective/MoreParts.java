package nestbench.solver.objective;

import nestbench.solver.problem.Supply;
import nestbench.solver.recreate.Target;
import nestbench.solver.recreate.Target.Limit;
import nestbench.solver.recreate.Target.Mode;
import nestbench.solver.search.Incumbent;
import nestbench.solver.solution.Solution;

/** Place more than now, on whatever stock there is. */
public final class MoreParts implements Objective {

    @Override
    public boolean isWorthwhile(Incumbent incumbent) {
        return !incumbent.best().placesEverything() && !incumbent.isProved();
    }

    @Override
    public double timeShare() {
        return 40;
    }

    @Override
    public Target target() {
        return new Target(Mode.PLACE_MOST, Limit.ANY, Limit.ANY);
    }

    @Override
    public boolean endsAtBound() {
        return true;
    }

    @Override
    public boolean mayChange(Solution solution, Supply supply) {
        return true;
    }
}
