package nestbench.solver.auto;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import nestbench.model.Goal;
import nestbench.solver.Allowance;
import nestbench.solver.Crew;
import nestbench.solver.Incumbent;
import nestbench.solver.Pattern;
import nestbench.solver.Problem;
import nestbench.solver.Score;
import nestbench.solver.Search;
import nestbench.solver.Solution;
import nestbench.solver.Supply;
import nestbench.solver.greedy.Greedy;
import nestbench.solver.recreate.Aim;

/** The part of a search that pursues one aim. Its workers share a current solution, and trade sheets in and out of it. */
final class Phase {
    /** Once the cost is proved, only tie-breaks are left, and the pass on them must be over in a moment. */
    private static final long MOST_PATIENCE_ONCE_PROVED = 50_000;

    /** A small job is exhausted long before its time is up: it ends after this many fruitless steps a part, squared. */
    private static final long PATIENCE = 2_000;

    final Aim aim;
    final Allowance allowance;

    private final Search search;
    private final long patience;
    private volatile Solution current;
    private volatile long lastGainAt;
    private volatile boolean worthwhile = true;

    Phase(Aim aim, Search search) {
        this.aim = aim;
        this.search = search;
        current = search.incumbent().best();
        long parts = Math.min(current.parts() + 2, 10_000);
        boolean onlyTieBreaks = search.incumbent().isProved() && aim.compareTo(Aim.CHEAPER) > 0;
        patience = onlyTieBreaks ? Math.min(MOST_PATIENCE_ONCE_PROVED, PATIENCE * parts) : PATIENCE * parts * parts;
        allowance = search.allowance().until(this::isDone);
    }

    static boolean isWorthwhile(Aim aim, Incumbent incumbent) {
        Solution best = incumbent.best();
        Problem problem = best.problem();
        boolean order = problem.goal() == Goal.ORDER;
        return switch (aim) {
            case MORE -> !best.placesEverything() && !incumbent.isProved();
            case MORE_ON_REMNANTS ->
                problem.remnantsFirst()
                        && best.score().gainOnRemnants().compareTo(best.score().gain()) < 0;
            case CHEAPER ->
                order && !incumbent.isProved() && best.score().cost().signum() > 0;
            case LESS_REMNANT ->
                !problem.remnantsFirst()
                        && problem.supplies().stream().anyMatch(Supply::isRemnant)
                        && (best.score().remnantArea().signum() > 0 || isWorthwhile(Aim.CHEAPER, incumbent));
            case GATHER_WASTE -> true;
        };
    }

    void run(SplittableRandom random) {
        List<Reworker> workers = IntStream.range(0, search.threads())
                .mapToObj(index -> new Reworker(this, random.split()))
                .toList();
        Crew.run(workers, allowance);
        workers.forEach(Reworker::finish);
    }

    Solution current() {
        return current;
    }

    private boolean isDone() {
        return !worthwhile || search.allowance().stepsSpent() - lastGainAt > patience;
    }

    /**
     * Puts reworked sheets in place of the ones that they came from, as often as the solution holds those, if that is no
     * worse. Another worker may have got to some of them first, and then nothing happens.
     */
    synchronized void exchange(Solution before, Solution after) {
        int times = timesExchangeable(before, after);
        if (times > 0) {
            offer(current.plus(before, -times).plus(after, times));
        }
    }

    /** Completes a solution, and makes it the current one if it is better or more promising. */
    synchronized void offer(Solution partial) {
        Solution changed = Greedy.complete(partial);
        int material = Score.BY_MATERIAL.compare(changed.score(), current.score());
        if (material < 0) {
            lastGainAt = search.allowance().stepsSpent();
        }
        boolean better = search.incumbent().offer(changed);
        if (better || material < 0 || (material == 0 && unevenness(changed) > unevenness(current))) {
            current = changed;
            worthwhile = isWorthwhile(aim, search.incumbent());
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
