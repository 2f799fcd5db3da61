package nestbench.solver.pattern;

import static nestbench.words.Words.tr;

import java.util.Optional;
import java.util.function.Function;
import nestbench.model.geometry.Lengths;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.plan.PlanRemark;
import nestbench.solver.Solver;
import nestbench.solver.bound.AreaBound;
import nestbench.solver.problem.Problem;
import nestbench.solver.rules.Refusal;
import nestbench.solver.rules.Refusals;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Solution;

/** A method that keeps to one class of layout. */
public record PatternSolver(
        String id, String englishPurpose, PatternClass patterns, Function<Job, Optional<Refusal>> refusals)
        implements Solver {
    @Override
    public String purpose() {
        return tr(englishPurpose);
    }

    @Override
    public Optional<Refusal> refusal(Job job) {
        return refusals.apply(job).or(() -> Refusals.ofMachineRules(job, patterns::needsNoTrimmingAfter));
    }

    @Override
    public Solution start(Problem problem) {
        return patterns.complete(Solution.empty(problem));
    }

    @Override
    public void improve(Search search) {
        AreaBound.of(search.problem()).ifPresent(search.incumbent()::prove);
        long grid = search.problem().goal() == Goal.FILL
                ? new SheetFill(patterns, search).run()
                : new OrderCutting(patterns, search).run();
        if (grid != 0 && !search.incumbent().isProved()) {
            search.incumbent()
                    .note(
                            grid < 0
                                    ? PlanRemark.PLAIN_STRIPS.with()
                                    : PlanRemark.ROUNDED_UP.with(Lengths.format(
                                            grid * search.problem().grid())));
        }
    }
}
