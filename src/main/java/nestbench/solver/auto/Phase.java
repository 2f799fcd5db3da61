package nestbench.solver.auto;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import nestbench.model.job.Goal;
import nestbench.solver.greedy.QuickPlan;
import nestbench.solver.objective.Objective;
import nestbench.solver.recreate.Target;
import nestbench.solver.search.ColdStart;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Search;
import nestbench.solver.search.SeparateSearches;
import nestbench.solver.search.Termination;
import nestbench.solver.search.Workers;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import org.jspecify.annotations.Nullable;

/** The part of a search that pursues one objective. Its workers share a current solution, and trade sheets in and out of it. */
final class Phase {
    /** Once the cost is proved, only tie-breaks are left, and the pass on them must be over in a moment. */
    private static final long MOST_PATIENCE_ONCE_PROVED = 50_000;

    /** A small job is exhausted long before its time is up: it ends after this many fruitless steps a part, squared. */
    private static final long PATIENCE = 2_000;

    // When a search for a cheaper plan gives way to the saw's time. Shares are of the phase, and shortfalls
    // are in average parts left without a place. Measured on the cabinet and glass orders.

    /** It ends after so long without a gain if it is still far off. */
    private static final double FRUITLESS_SHARE = 0.35;

    private static final double HOPELESS_SHORTFALL = 3;

    /** It has the last of its time only if it is still gaining, or is near to a gain. */
    private static final double SHARE_FOR_ANY_SEARCH = 0.8;

    private static final double PROMISING_SHORTFALL = 1;

    /** A plan that is worked in parts has no one shortfall, and needs longer to be made easy to cut. */
    private static final double SHARE_FOR_A_LARGE_PLAN = 0.7;

    final Objective objective;
    final Termination termination;

    private final Search search;
    private final Incumbent incumbent;
    private final long patience;
    private final AtomicInteger specialistsLeft = new AtomicInteger();
    private final Set<Pattern> busy = new HashSet<>();
    private volatile Solution current;
    private volatile long lastGainAt;
    private volatile double progressAtLastGain;

    /** Since the last gain, in attempts on the whole plan; null if there has been none. */
    private volatile @Nullable Double leastShortfall;

    private volatile boolean worthwhile = true;

    private Phase(Objective objective, Search search) {
        this.objective = objective;
        this.search = search;
        incumbent = search.incumbent();
        current = incumbent.best();
        long parts = Math.min(current.parts() + 2, 10_000);
        patience = objective.isOnlyATieBreak(incumbent)
                ? Math.min(MOST_PATIENCE_ONCE_PROVED, PATIENCE * parts)
                : PATIENCE * parts * parts;
        termination = search.termination().until(this::isDone);
    }

    static void run(Objective objective, Search search, SplittableRandom random) {
        // Gains on different sheets add up only if the workers share one plan.
        if (SeparateSearches.suit(search) && !objective.isWonSheetBySheet()) {
            SeparateSearches.run(
                    search, (own, thread) -> new Phase(objective, own).work(thread, new SplittableRandom(own.seed())));
        } else {
            new Phase(objective, search).work(0, random);
        }
    }

    private void work(int firstThread, SplittableRandom random) {
        boolean withSpecialists = search.problem().goal() == Goal.ORDER && objective.endsAtBound();
        List<SubproblemWorker> searchers = IntStream.range(0, search.threads())
                .mapToObj(index -> new SubproblemWorker(this, random.split()))
                .toList();
        List<Workers.Worker> workers = new ArrayList<>(searchers);
        if (withSpecialists) {
            OrderKind kind = OrderKind.of(current);
            specialistsLeft.set(workers.size());
            for (int index = 0; index < workers.size(); index++) {
                workers.set(
                        index, afterSpecialists(kind, firstThread + index, searchers.get(index), random.nextLong()));
            }
        }
        Workers.run(workers, termination);
        searchers.forEach(SubproblemWorker::finish);
    }

    private Workers.Worker afterSpecialists(OrderKind kind, int thread, Workers.Worker searcher, long seed) {
        AtomicBoolean begun = new AtomicBoolean();
        return () -> {
            if (!begun.getAndSet(true)) {
                Specialists specialists = new Specialists(new Search(incumbent, termination, seed, 1), searcher);
                if (thread == 0) {
                    specialists.lead(kind, search.threads() == 1 || ColdStart.holdsBack(1));
                    if (search.threads() == 1) {
                        specialists.proveAlone(kind);
                    }
                } else {
                    specialists.follow(kind, thread == 1);
                }
                specialistsLeft.decrementAndGet();
                return true;
            }
            return searcher.takeTurn();
        };
    }

    /** The solution to work on, which is the incumbent's whenever a specialist has found less material. */
    Solution current() {
        if (incumbent.best().score().compareTo(current.score()) < 0) {
            offer(incumbent.best());
        }
        return current;
    }

    /** Null if there is nothing to work on. Until they are exchanged, its patterns are kept from the other workers if there are enough. */
    synchronized @Nullable Subproblem takeSubproblem(SplittableRandom random) {
        Subproblem taken = Subproblem.choose(current(), objective, busy, random);
        if (taken != null && objective.isWonSheetBySheet()) {
            busy.addAll(taken.sheets().counts().keySet());
        }
        return taken == null || (taken.sheets().sheets() == 0 && objective.isWonSheetBySheet()) ? null : taken;
    }

    synchronized void noteShortfall(double shortfall) {
        Double least = leastShortfall;
        leastShortfall = least == null ? shortfall : Math.min(least, shortfall);
    }

    private boolean isHopeless() {
        double progress = search.termination().progress();
        if (objective.target().mode() != Target.Mode.PLACE_ALL
                || progress - progressAtLastGain < FRUITLESS_SHARE
                || specialistsLeft.get() > 0) {
            return false;
        }
        Double least = leastShortfall;
        if (least == null) {
            return progress > SHARE_FOR_A_LARGE_PLAN;
        }
        return least > (progress > SHARE_FOR_ANY_SEARCH ? PROMISING_SHORTFALL : HOPELESS_SHORTFALL);
    }

    private boolean isDone() {
        return !worthwhile
                || isHopeless()
                || (objective.endsAtBound() && incumbent.isProved())
                || search.termination().stepsSpent() - lastGainAt > patience;
    }

    /**
     * Puts reworked sheets in place of the ones that they came from, as often as the solution holds those, if that is no
     * worse. Another worker may have got to some of them first, and then nothing happens.
     */
    synchronized void exchange(Solution before, Solution after) {
        busy.removeAll(before.counts().keySet());
        int times = timesExchangeable(before, after);
        if (times > 0) {
            // On the way to saving a sheet, a large plan loses its repeated layouts, so it is not shown until it has
            // saved one.
            consider(
                    current.plus(before, -times).plus(after, times),
                    objective.target().keepsEveryPart());
        }
    }

    /** Completes a solution, and makes it the current one if it is better or more promising. */
    void offer(Solution partial) {
        consider(partial, true);
    }

    private synchronized void consider(Solution partial, boolean tieBreaksCount) {
        Solution changed = QuickPlan.complete(partial);
        int material = changed.score().compareTo(current.score());
        if (material < 0) {
            lastGainAt = search.termination().stepsSpent();
            progressAtLastGain = search.termination().progress();
            leastShortfall = null;
        }
        boolean best = (material < 0 || tieBreaksCount) && incumbent.offer(changed);
        if (best
                || material < 0
                || (material == 0 && !objective.isWonSheetBySheet() && unevenness(changed) > unevenness(current))) {
            current = changed;
            worthwhile = objective.isWorthwhile(incumbent);
        }
    }

    private int timesExchangeable(Solution before, Solution after) {
        int times = before.sheets() == 0 ? 1 : Integer.MAX_VALUE;
        for (Map.Entry<Pattern, Integer> entry : before.counts().entrySet()) {
            times = Math.min(times, current.counts().getOrDefault(entry.getKey(), 0) / entry.getValue());
        }
        times = Math.min(times, timesWithin(current.wanted(), before.wanted(), after.wanted()));
        return Math.min(times, timesWithin(current.spare(), before.spare(), after.spare()));
    }

    /** How often what is left can bear the fall from one state to the other. */
    private static int timesWithin(int[] left, int[] before, int[] after) {
        return IntStream.range(0, left.length)
                .filter(i -> after[i] < before[i])
                .map(i -> left[i] / (before[i] - after[i]))
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** Grows as full sheets get fuller and poor ones poorer, which is the way to emptying one. */
    private static double unevenness(Solution solution) {
        double sum = 0;
        for (Map.Entry<Pattern, Integer> entry : solution.counts().entrySet()) {
            double waste = (1 - entry.getKey().fill())
                    * solution.problem().supply(entry.getKey().supply()).area();
            sum += entry.getValue() * waste * waste;
        }
        return sum;
    }
}
