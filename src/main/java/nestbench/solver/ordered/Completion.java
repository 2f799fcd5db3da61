package nestbench.solver.ordered;

import org.jspecify.annotations.Nullable;

/** Adds to a plan all the parts that it lacks and that can be placed. A large order is searched a batch at a time. */
final class Completion {
    /** Parts times chains, which is about the work of a beam one front wide. */
    private static final long MOST_WORK_FOR_ONE_FRONT = 10_000_000;

    private static final int FEWEST_CHAINS = 8;
    private static final int MOST_CHAINS = 600;
    private static final int MOST_PARTS_A_BATCH = 5_000;

    /** The end of a batch has few parts to choose from, so it is searched again with the next. */
    private static final double SHARE_OF_A_BATCH_KEPT = 0.75;

    private final OrderedProblem problem;
    private final Front from;
    private final Remainder rest;
    private final int mostChains;

    Completion(OrderedProblem problem, Front from) {
        this.problem = problem;
        this.from = from;
        rest = new Remainder(problem, from);
        mostChains = (int) Math.max(
                FEWEST_CHAINS, Math.min(MOST_CHAINS, MOST_WORK_FOR_ONE_FRONT / Math.max(1, rest.parts())));
    }

    /** About how many layers it will take. */
    long layers() {
        long parts = rest.parts();
        return rest.next(mostChains, MOST_PARTS_A_BATCH).parts() == parts
                ? parts
                : (long) (parts / SHARE_OF_A_BATCH_KEPT);
    }

    /** Null if the search was ended first. It can be run only once. */
    @Nullable
    Front run(Strategy strategy, BeamWidth width) {
        Front plan = from;
        for (long left = rest.parts(); left > 0; left = rest.parts()) {
            Chains chains = rest.next(mostChains, MOST_PARTS_A_BATCH);
            Front end = BeamSearch.run(
                    problem,
                    plan,
                    chains,
                    new StockQueue(problem, rest.spare, strategy.wantedStock()),
                    new Guide(problem, chains, strategy),
                    width);
            if (end == null) {
                return null;
            }
            if (end.parts == plan.parts) {
                rest.dropHeadsOf(chains);
            } else if (end.parts == plan.parts + chains.parts() && chains.parts() < left) {
                end = end.upTo(plan.parts + (int) Math.ceil(SHARE_OF_A_BATCH_KEPT * chains.parts()));
            }
            rest.take(end, plan.parts);
            plan = end;
        }
        return plan;
    }
}
