package nestbench.solver.objective;

import nestbench.solver.problem.Supply;
import nestbench.solver.recreate.Target;
import nestbench.solver.recreate.Target.Limit;
import nestbench.solver.recreate.Target.Mode;
import nestbench.solver.search.Incumbent;
import nestbench.solver.solution.Solution;

/** Place the same parts at no more cost, on less remnant area. */
public final class LessRemnantArea implements Objective {

    @Override
    public boolean isWorthwhile(Incumbent incumbent) {
        Solution best = incumbent.best();
        // While the cost may still fall, time is kept back for the remnants that a cheaper plan may take.
        return !best.problem().remnantsFirst()
                && best.problem().hasRemnants()
                && (best.score().remnantArea().signum() > 0 || new LowerCost().isWorthwhile(incumbent));
    }

    @Override
    public double timeShare() {
        return 6;
    }

    @Override
    public Target target() {
        return new Target(Mode.PLACE_ALL, Limit.NO_MORE, Limit.LESS);
    }

    @Override
    public boolean isOnlyATieBreak(Incumbent incumbent) {
        return incumbent.isProved();
    }

    @Override
    public boolean gainsOn(Supply supply) {
        return supply.isRemnant();
    }
}
