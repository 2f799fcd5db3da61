package nestbench.solver.objective;

import java.util.List;
import nestbench.model.job.Goal;
import nestbench.solver.problem.Problem;
import nestbench.solver.recreate.Target;
import nestbench.solver.recreate.Target.Limit;
import nestbench.solver.recreate.Target.Mode;
import nestbench.solver.search.Incumbent;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;

/** Keep the stock, and gather the waste into one large offcut. */
public final class LargerOffcut implements Objective {
    private static final int LONGEST_RUN_TO_BREAK = 3;

    @Override
    public boolean isWorthwhile(Incumbent incumbent) {
        Problem problem = incumbent.best().problem();
        // The strips of circles are as the press wants them already.
        return problem.job().rules().minOffcut() != null
                && !problem.job().rules().pricesTime()
                && !problem.hasCircles();
    }

    @Override
    public double timeShare() {
        return 1;
    }

    @Override
    public Target target() {
        return new Target(Mode.GATHER_WASTE, Limit.NO_MORE, Limit.NO_MORE);
    }

    @Override
    public boolean isOnlyATieBreak(Incumbent incumbent) {
        return incumbent.isProved() || incumbent.best().problem().goal() == Goal.FILL;
    }

    /** A long run of one layout is worth more to a shop than what breaking it up could gain. */
    @Override
    public List<Pattern> candidates(Solution solution, List<Pattern> changeable) {
        return changeable.stream()
                .filter(pattern -> solution.counts().getOrDefault(pattern, 0) <= LONGEST_RUN_TO_BREAK)
                .toList();
    }
}
