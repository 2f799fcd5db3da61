package nestbench.solver.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import nestbench.model.Goal;
import nestbench.solver.greedy.Greedy;
import nestbench.solver.problem.Problem;
import nestbench.solver.recreate.Aim;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Search;
import nestbench.solver.search.Termination;
import nestbench.solver.search.Workers;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;

/** The part of a search that pursues one aim. Its workers share a current solution, and trade sheets in and out of it. */
final class Phase {
    /** Once the cost is proved, only tie-breaks are left, and the pass on them must be over in a moment. */
    private static final long MOST_PATIENCE_ONCE_PROVED = 50_000;

    /** A small job is exhausted long before its time is up: it ends after this many fruitless steps a part, squared. */
    private static final long PATIENCE = 2_000;

    final Aim aim;
    final Termination termination;

    private final Search search;
    private final Incumbent incumbent;
    private final long patience;
    private volatile Solution current;
    private volatile long lastGainAt;
    private volatile boolean worthwhile = true;

    Phase(Aim aim, Search search) {
        this.aim = aim;
        this.search = search;
        incumbent = search.incumbent();
        current = incumbent.best();
        long parts = Math.min(current.parts() + 2, 10_000);
        boolean onlyTieBreaks = aim.keepsStock()
                ? incumbent.isProved() || search.problem().goal() == Goal.FILL
                : aim == Aim.LESS_REMNANT && incumbent.isProved();
        patience = onlyTieBreaks ? Math.min(MOST_PATIENCE_ONCE_PROVED, PATIENCE * parts) : PATIENCE * parts * parts;
        termination = search.termination().until(this::isDone);
    }

    static boolean isWorthwhile(Aim aim, Incumbent incumbent) {
        Solution best = incumbent.best();
        Problem problem = best.problem();
        return switch (aim) {
            case MORE -> !best.placesEverything() && !incumbent.isProved();
            case MORE_ON_REMNANTS ->
                problem.remnantsFirst()
                        && best.score().gainOnRemnants().compareTo(best.score().gain()) < 0;
            case CHEAPER ->
                problem.goal() == Goal.ORDER
                        && !incumbent.isProved()
                        && best.score().cost().signum() > 0;
            // While the cost may still fall, time is kept back for the remnants that a cheaper plan may take.
            case LESS_REMNANT ->
                !problem.remnantsFirst()
                        && problem.hasRemnants()
                        && (best.score().remnantArea().signum() > 0 || isWorthwhile(Aim.CHEAPER, incumbent));
            // The strips of circles are as the press wants them already.
            case GATHER_WASTE, NEATEN -> !problem.hasCircles();
        };
    }

    void run(SplittableRandom random) {
        boolean withSpecialists = search.problem().goal() == Goal.ORDER && aim.endsAtBound();
        Queue<Runnable> specialists = new ConcurrentLinkedQueue<>(
                withSpecialists ? Specialists.suitedTo(search.within(termination)) : List.of());
        List<SubproblemWorker> searchers = IntStream.range(0, search.threads())
                .mapToObj(index -> new SubproblemWorker(this, random.split()))
                .toList();
        List<Workers.Worker> workers = new ArrayList<>(searchers);
        workers.set(0, () -> {
            Runnable specialist = specialists.poll();
            if (specialist == null) {
                return searchers.get(0).takeTurn();
            }
            specialist.run();
            return true;
        });
        Workers.run(workers, termination);
        searchers.forEach(SubproblemWorker::finish);
    }

    /** The solution to work on, which is the incumbent's whenever a specialist has found less material. */
    Solution current() {
        if (incumbent.best().score().compareTo(current.score()) < 0) {
            offer(incumbent.best());
        }
        return current;
    }

    private boolean isDone() {
        return !worthwhile
                || (aim.endsAtBound() && incumbent.isProved())
                || search.termination().stepsSpent() - lastGainAt > patience;
    }

    /**
     * Puts reworked sheets in place of the ones that they came from, as often as the solution holds those, if that is no
     * worse. Another worker may have got to some of them first, and then nothing happens.
     */
    synchronized void exchange(Solution before, Solution after) {
        int times = timesExchangeable(before, after);
        if (times > 0) {
            // On the way to saving a sheet, a large plan loses its repeated layouts, so it is not shown until it has
            // saved one.
            consider(current.plus(before, -times).plus(after, times), aim.keepsStock());
        }
    }

    /** Completes a solution, and makes it the current one if it is better or more promising. */
    void offer(Solution partial) {
        consider(partial, true);
    }

    private synchronized void consider(Solution partial, boolean tieBreaksCount) {
        Solution changed = Greedy.complete(partial);
        int material = changed.score().compareTo(current.score());
        if (material < 0) {
            lastGainAt = search.termination().stepsSpent();
        }
        boolean best = (material < 0 || tieBreaksCount) && incumbent.offer(changed);
        if (best || material < 0 || (material == 0 && aim != Aim.NEATEN && unevenness(changed) > unevenness(current))) {
            current = changed;
            worthwhile = isWorthwhile(aim, incumbent);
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
