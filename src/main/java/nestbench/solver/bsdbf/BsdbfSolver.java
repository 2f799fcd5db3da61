package nestbench.solver.bsdbf;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import nestbench.model.job.Job;
import nestbench.model.plan.PlanRemark;
import nestbench.solver.Solver;
import nestbench.solver.bound.AreaBound;
import nestbench.solver.problem.Problem;
import nestbench.solver.rules.Refusal;
import nestbench.solver.rules.Refusals;
import nestbench.solver.search.OutOfTime;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Solution;

/** The whole method (figure 1): a plan for each precision of the bisection, each then post-processed, and the best kept. */
public final class BsdbfSolver implements Solver {

    /** What a few hundred regions count as in a budget of steps. */
    private static final int STEPS_A_HEARTBEAT = 1;

    @Override
    public String id() {
        return "bsdbf";
    }

    @Override
    public String purpose() {
        return tr("For orders of many different parts, with the same layouts on every run.");
    }

    @Override
    public Optional<Refusal> refusal(Job job) {
        return Refusals.ofAllButOrdersOfRectangles(job).or(() -> Refusals.ofMachineRules(job, stages -> false));
    }

    @Override
    public Solution start(Problem problem) {
        Solution plain = finish(Solution.empty(problem));
        if (!problem.remnantsFirst()) {
            return plain;
        }
        Solution onRemnants = GreedySearch.withoutBacktracking(Solution.empty(problem))
                .fillRemnants()
                .run();
        return onRemnants.isBetterThan(plain) ? onRemnants : plain;
    }

    @Override
    public void improve(Search search) {
        AreaBound.of(search.problem()).ifPresent(search.incumbent()::prove);
        if (!sweep(search)) {
            search.incumbent().note(PlanRemark.PRECISIONS_UNTRIED.with());
        }
    }

    /** Offers a plan for each of the method's settings, and says whether there was time for them all. */
    public static boolean sweep(Search search) {
        return sweep(search, Sweep.all());
    }

    static boolean sweep(Search search, List<Sweep> sweeps) {
        Problem problem = search.problem();
        boolean hasRemnants = problem.hasRemnants();
        try {
            for (Sweep sweep : sweeps) {
                plan(search, sweep, true);
                if (hasRemnants && !problem.remnantsFirst()) {
                    // Remnants are for where they lower the cost, which a plan without them shows.
                    plan(search, sweep, false);
                }
                if (search.incumbent().isProved() && !hasRemnants) {
                    break;
                }
            }
            return true;
        } catch (OutOfTime e) {
            return false;
        }
    }

    private static void plan(Search search, Sweep sweep, boolean useRemnants) {
        Runnable heartbeat = () -> {
            search.termination().spend(STEPS_A_HEARTBEAT);
            search.termination().requireTime();
        };
        BiFunction<Solution, Integer, Solution> pack = (partial, granularity) -> {
            GreedySearch greedy = new GreedySearch(partial, useRemnants, granularity, sweep, heartbeat);
            Solution packed = finish(
                    search.problem().remnantsFirst() ? greedy.fillRemnants().run() : greedy.run());
            search.incumbent().offer(packed);
            return packed;
        };
        PostProcess.run(pack.apply(Solution.empty(search.problem()), 2), pack);
    }

    /** Places what is left with no backtracking, on any stock. */
    private static Solution finish(Solution partial) {
        return partial.placesEverything()
                ? partial
                : GreedySearch.withoutBacktracking(partial).run();
    }
}
