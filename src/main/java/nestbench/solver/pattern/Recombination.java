package nestbench.solver.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import nestbench.solver.greedy.QuickPlan;
import nestbench.solver.problem.Problem;
import nestbench.solver.recreate.SheetPricer;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Search;
import nestbench.solver.search.Termination;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;

/**
 * Covers an order with layouts that are reworked from one another. The master says which layouts to cut and what each part is
 * worth; {@link SheetPricer} reworks those layouts at those prices, at true sizes and within the quantities. A dive then keeps
 * whole sheets, and covers what is left in the same way.
 */
public final class Recombination {
    private static final int FRUITLESS_DIVES = 20;
    private static final int DIVES_ON_ITS_OWN = 3;
    private static final double LAST_PROGRESS_TO_BEGIN = 0.9;

    // Each is a share of the time that is left.
    private static final double SHARE_FOR_THE_WHOLE_ORDER = 0.7;
    private static final double SHARE_FOR_A_STEP_OF_THE_DIVE = 0.25;

    private static final int FRUITLESS_ROUNDS = 20;
    private static final int FRUITLESS_ROUNDS_IN_A_DIVE = 4;

    // What the master may pay for a part, beside a sheet of its like. It rises, so that awkward parts are placed in the
    // end.
    private static final double FIRST_PRICE_LIMIT = 1.1;
    private static final double RISE_OF_THE_PRICE_LIMIT = 1.05;
    private static final double LAST_PRICE_LIMIT = 100;

    private static final double SHARE_ROUNDED_UP = 0.1;
    private static final double NOISE_IN_ROUNDING = 0.3;

    /** Lifts a count that the simplex has left just under a whole number. */
    private static final double ROUNDING_SLACK = 1e-4;

    private final Problem problem;
    private final SplittableRandom random;
    private final ReworkedColumns columns;
    private int dives;

    /** One may be run several times, and goes on from the layouts and prices that it has. */
    public Recombination(Problem problem, long seed) {
        this.problem = problem;
        random = new SplittableRandom(seed);
        columns = new ReworkedColumns(problem, random.split());
    }

    public static boolean canTake(Problem problem) {
        return SheetPricer.canTake(problem) && MasterLp.canTake(problem);
    }

    public void run(Search search) {
        Termination time = search.termination();
        for (int fruitless = 0;
                fruitless < FRUITLESS_DIVES && time.progress() < LAST_PROGRESS_TO_BEGIN && !time.isOver();
                fruitless++) {
            fruitless = dive(search) ? 0 : fruitless;
        }
    }

    /** Says whether it found a cheaper plan. */
    public boolean dive(Search search) {
        Termination time = search.termination();
        Incumbent incumbent = search.incumbent();
        if (++dives > DIVES_ON_ITS_OWN) {
            // At the start they would hold the master at a plan that is already known.
            columns.remember(incumbent.best().counts().keySet());
        }
        Solution settled = incumbent.best().settled();
        Solution partial = settled;
        Map<Pattern, Double> usage = Map.of();
        double priceLimit = FIRST_PRICE_LIMIT;
        do {
            boolean first = partial.sheets() == settled.sheets();
            int[] wanted = partial.wanted();
            int[] spare = partial.spare();
            MasterLp master = new MasterLp(problem, wanted, spare, priceLimit);
            if (first) {
                columns.optimise(
                        master, wanted, spare, FRUITLESS_ROUNDS, time.portion(SHARE_FOR_THE_WHOLE_ORDER), time);
            } else {
                columns.cutDown(usage.keySet(), wanted, spare, time);
                columns.optimise(
                        master,
                        wanted,
                        spare,
                        FRUITLESS_ROUNDS_IN_A_DIVE,
                        time.portion(SHARE_FOR_A_STEP_OF_THE_DIVE),
                        time);
            }
            usage = master.usage();
            if (first) {
                incumbent.recommend(usage.keySet());
            }
            // The last few parts may not be worth a sheet until their prices are let rise.
            priceLimit *= usage.isEmpty() ? 2 : RISE_OF_THE_PRICE_LIMIT;
            partial = partial.plus(wholeSheets(usage, wanted.clone(), spare.clone()), 1);
        } while (!partial.placesEverything() && !time.isOver() && (!usage.isEmpty() || priceLimit < LAST_PRICE_LIMIT));
        Solution plan = QuickPlan.complete(partial);
        return plan.score().compareTo(incumbent.best().score()) < 0 && incumbent.offer(plan);
    }

    /** The master's whole sheets, or if it has few, one each of those that are nearest to being whole. */
    private Solution wholeSheets(Map<Pattern, Double> usage, int[] wanted, int[] spare) {
        Map<Pattern, Double> merit = new LinkedHashMap<>();
        double sheets = 0;
        for (Map.Entry<Pattern, Double> entry : usage.entrySet()) {
            double noise = dives > 1 ? NOISE_IN_ROUNDING * random.nextDouble() : 0;
            merit.put(entry.getKey(), (entry.getValue() + entry.getKey().fill() / 2) * (1 + noise));
            sheets += entry.getValue();
        }
        List<Map.Entry<Pattern, Double>> bestFirst = new ArrayList<>(merit.entrySet());
        bestFirst.sort(Collections.reverseOrder(Map.Entry.comparingByValue()));
        Map<Pattern, Integer> kept = new LinkedHashMap<>();
        int count = 0;
        for (Map.Entry<Pattern, Double> entry : bestFirst) {
            Pattern pattern = entry.getKey();
            int whole = (int) (usage.getOrDefault(pattern, 0.0) + ROUNDING_SLACK);
            int times = Math.min(
                    whole == 0 && count < SHARE_ROUNDED_UP * sheets ? 1 : whole,
                    Math.min(spare[pattern.supply()], pattern.timesWithin(wanted)));
            if (times > 0) {
                kept.put(pattern, times);
                pattern.addYield(wanted, -times);
                spare[pattern.supply()] -= times;
                count += times;
            }
        }
        return new Solution(problem, kept);
    }
}
