package nestbench.solver.objective;

import nestbench.model.job.Goal;
import nestbench.solver.problem.Supply;
import nestbench.solver.recreate.Target;
import nestbench.solver.recreate.Target.Limit;
import nestbench.solver.recreate.Target.Mode;
import nestbench.solver.search.Incumbent;
import nestbench.solver.solution.Solution;

/** Place the same parts on cheaper stock. */
public final class LowerCost implements Objective {

    @Override
    public boolean isWorthwhile(Incumbent incumbent) {
        Solution best = incumbent.best();
        return best.problem().goal() == Goal.ORDER
                && !incumbent.isProved()
                && best.score().cost().signum() > 0;
    }

    @Override
    public double timeShare() {
        return 24;
    }

    @Override
    public Target target() {
        return new Target(Mode.PLACE_ALL, Limit.LESS, Limit.ANY);
    }

    @Override
    public boolean endsAtBound() {
        return true;
    }

    @Override
    public boolean gainsOn(Supply supply) {
        return supply.cost().signum() > 0;
    }
}
