package nestbench.solver.objective;

import nestbench.solver.problem.Supply;
import nestbench.solver.recreate.Target;
import nestbench.solver.recreate.Target.Limit;
import nestbench.solver.recreate.Target.Mode;
import nestbench.solver.search.Incumbent;
import nestbench.solver.solution.Solution;

/** Where remnants come first, place more on them, taking parts off the new sheets. */
public final class MoreOnRemnants implements Objective {

    @Override
    public boolean isWorthwhile(Incumbent incumbent) {
        Solution best = incumbent.best();
        return best.problem().remnantsFirst()
                && best.score().gainOnRemnants().compareTo(best.score().gain()) < 0;
    }

    @Override
    public double timeShare() {
        return 10;
    }

    @Override
    public Target target() {
        return new Target(Mode.PLACE_MOST, Limit.ANY, Limit.ANY);
    }

    @Override
    public boolean mayChange(Solution solution, Supply supply) {
        return supply.isRemnant();
    }

    @Override
    public boolean takesFromOtherSheets() {
        return true;
    }
}
