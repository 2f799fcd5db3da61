package nestbench.solver.ordered;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import nestbench.solver.problem.Problem;
import nestbench.solver.search.Search;
import nestbench.solver.search.SeparateSearches;
import nestbench.solver.search.Termination;
import nestbench.solver.search.Workers;
import nestbench.solver.solution.Solution;

/**
 * Plans a job with any of a machine's rules. Each worker tries strategies in narrow beams, gives most of its time to one wide
 * beam with the best of them, and then searches the last strips and sheets of the best plan again.
 */
public final class OrderedSearch {
    private static final int TRIALS = 10;

    // Each is a share of the time that is left. On the glass line's orders, one wide beam beat several narrower ones.
    private static final double SHARE_FOR_A_TRIAL = 0.012;
    private static final double SHARE_FOR_THE_WIDE_BEAM = 0.75;
    private static final double SHARE_FOR_AN_END = 0.25;

    /** A search of less than the time for a trial finds nothing new. */
    private static final double LAST_PROGRESS_TO_BEGIN = 1 - SHARE_FOR_A_TRIAL / 2;

    private static final double LONGEST_END = 0.4;

    /** A small job ends after so many strategies whose beams had room for every front. */
    private static final int EXHAUSTIVE_PASSES = 12;

    private final OrderedProblem problem;
    private final Search search;
    private volatile Front best;

    private OrderedSearch(OrderedProblem problem, Search search) {
        this.problem = problem;
        this.search = search;
        best = problem.emptyPlan();
    }

    /** A complete solution, at once. */
    public static Solution start(Problem plain) {
        OrderedProblem problem = new OrderedProblem(plain);
        if (problem.racks.isEmpty()) {
            return Solution.empty(plain);
        }
        Front plan = requireNonNull(
                new Completion(problem, problem.emptyPlan()).run(Strategy.usual(problem), BeamWidth.fixed(1)));
        return Solution.inSequence(plain, SheetTrees.of(problem, plan));
    }

    public static void improve(Search search) {
        if (SeparateSearches.suit(search)) {
            SeparateSearches.run(search, (own, thread) -> improve(own));
            return;
        }
        OrderedProblem problem = new OrderedProblem(search.problem());
        if (problem.racks.isEmpty()) {
            return;
        }
        Termination termination = search.termination().until(search.incumbent()::isProved);
        OrderedSearch shared = new OrderedSearch(problem, search.within(termination));
        SplittableRandom random = new SplittableRandom(search.seed());
        Workers.run(
                IntStream.range(0, search.threads())
                        .mapToObj(index -> shared.new Worker(random.split()))
                        .toList(),
                termination);
    }

    /** One beam, as wide as the time allows. */
    public static void improveOnce(Search search, double share) {
        OrderedProblem problem = new OrderedProblem(search.problem());
        if (!problem.racks.isEmpty()) {
            new OrderedSearch(problem, search).new Worker(new SplittableRandom(search.seed()))
                    .searchWhole(Strategy.usual(problem), share);
        }
    }

    private void offer(Front plan) {
        synchronized (this) {
            best = plan.isBetterThan(best) ? plan : best;
        }
        search.incumbent().offer(Solution.inSequence(problem.plain, SheetTrees.of(problem, plan)));
    }

    private final class Worker implements Workers.Worker {
        private final SplittableRandom random;
        private final Strategies strategies;
        private int passes;
        private int exhaustivePasses;
        private boolean isSmall;

        Worker(SplittableRandom random) {
            this.random = random;
            strategies = new Strategies(problem, random);
        }

        @Override
        public boolean takeTurn() {
            passes++;
            if (passes <= TRIALS) {
                searchWhole(strategies.next(), SHARE_FOR_A_TRIAL);
            } else if (passes == TRIALS + 1) {
                searchWhole(strategies.best(), SHARE_FOR_THE_WIDE_BEAM);
            } else if (isSmall || search.termination().progress() < 1 - 2 * SHARE_FOR_AN_END) {
                // Memory, or the job's size, kept the last beam from using its time.
                searchWhole(strategies.next(), SHARE_FOR_THE_WIDE_BEAM);
            } else {
                Front base = best;
                Completion end =
                        new Completion(problem, base.upTo((int) (base.parts * (1 - random.nextDouble(LONGEST_END)))));
                run(end, strategies.next(), widthFor(end, SHARE_FOR_AN_END));
            }
            return exhaustivePasses < EXHAUSTIVE_PASSES && search.termination().progress() < LAST_PROGRESS_TO_BEGIN;
        }

        private void searchWhole(Strategy strategy, double share) {
            Completion whole = new Completion(problem, problem.emptyPlan());
            PacedWidth width = widthFor(whole, share);
            run(whole, strategy, width).ifPresent(plan -> strategies.learn(strategy, plan));
            isSmall = width.keptEverything();
            exhaustivePasses += isSmall ? 1 : 0;
        }

        private PacedWidth widthFor(Completion completion, double share) {
            return new PacedWidth(search.termination(), share, completion.layers(), search.threads());
        }

        private Optional<Front> run(Completion completion, Strategy strategy, PacedWidth width) {
            Optional<Front> plan = Optional.ofNullable(completion.run(strategy, width));
            // A pass with nothing to place must bring a count of steps to its end too.
            search.termination().spend(1);
            plan.ifPresent(OrderedSearch.this::offer);
            return plan;
        }
    }
}
