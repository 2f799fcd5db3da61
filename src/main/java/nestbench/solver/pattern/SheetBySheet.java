package nestbench.solver.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import nestbench.solver.greedy.QuickPlan;
import nestbench.solver.problem.Problem;
import nestbench.solver.recreate.SheetPricer;
import nestbench.solver.search.Search;
import nestbench.solver.search.Termination;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Fills one sheet after another with the layout that is worth most, and then does it all again with corrected prices
 * (Belov and Scheithauer's sequential value correction). A part that lay on a poor sheet is dearer in the next pass, and so
 * goes earlier, while there are still others to fill the room beside it. It suits orders with too many sizes for a master.
 */
public final class SheetBySheet {
    /** Above 1, so that the awkward large parts are not left to the end. */
    private static final double AREA_POWER = 1.05;

    private static final double CORRECTION = 0.5;
    private static final double PENALTY_FOR_LEAVING_OUT = 1.3;

    /** How much dearer a part gets as more of it is left than of the others. */
    private static final double WEIGHT_OF_LAG = 0.1;

    private static final double SHARE_PLACED_BETWEEN_PRICINGS = 0.05;
    private static final double NOISE = 0.3;

    private static final double SHARE_FOR_THE_FIRST_PASS = 0.12;
    private static final double SHARE_FOR_A_PASS = 0.95;
    private static final double LAST_PROGRESS_TO_BEGIN = 0.8;
    private static final int FRUITLESS_PASSES = 20;

    /** Each step looks at every size, so beyond this a single pass would take many seconds. */
    private static final long MOST_LAYOUTS_TIMES_SIZES = 100_000_000;

    // For one layout.
    private static final int LEAST_STEPS = 8;
    private static final double MOST_STEPS_A_PART = 100;

    /** With a rack of remnants to choose from, only so many are tried for each sheet. */
    private static final int MOST_TRIALS = 6;

    private static final double SHARE_FOR_TRIALS = 0.5;

    private final Search search;
    private final Problem problem;
    private final SheetPricer pricer;
    private final SplittableRandom random;
    private final double[] values;
    private final double partArea;
    private final double partsASheet;
    private int layouts;

    public SheetBySheet(Search search) {
        this(search, AREA_POWER);
    }

    /** One in which a part's first value is its area to this power. */
    public SheetBySheet(Search search, double areaPower) {
        this.search = search;
        problem = search.problem();
        random = new SplittableRandom(search.seed());
        pricer = new SheetPricer(problem, NOISE, random.nextLong());
        values = new double[problem.demands().size()];
        Arrays.setAll(values, demand -> Math.pow(problem.demand(demand).area(), areaPower));
        partArea = problem.partArea();
        Solution best = search.incumbent().best();
        // With no plan to go by, as many sheets as the parts would fill.
        int sheets = Math.max(
                best.sheets(), (int) Math.ceil(partArea / problem.supply(0).area()));
        layouts = best.sheets() == 0 ? sheets : best.counts().size();
        partsASheet = (double) problem.partCount() / Math.max(1, sheets);
    }

    public static boolean canImprove(Solution start) {
        return SheetPricer.canTake(start.problem())
                && (long) start.counts().size() * start.problem().demands().size() <= MOST_LAYOUTS_TIMES_SIZES;
    }

    /** A quick pass gives a plan and the prices; the next ones take all the care that they can use. */
    public void run() {
        Termination time = search.termination();
        plan(time.portion(SHARE_FOR_THE_FIRST_PASS));
        for (int fruitless = 0;
                fruitless < FRUITLESS_PASSES && time.progress() < LAST_PROGRESS_TO_BEGIN && !time.isOver();
                fruitless++) {
            fruitless = plan(time.portion(SHARE_FOR_A_PASS)) ? 0 : fruitless;
        }
    }

    /** Says whether it found a cheaper plan. */
    private boolean plan(Termination time) {
        Solution settled = search.incumbent().best().settled();
        Solution partial = pass(settled, settled.spare(), time);
        if (search.termination().isStopped()) {
            return false;
        }
        Solution plan = QuickPlan.complete(partial);
        boolean cheaper = plan.score().compareTo(search.incumbent().best().score()) < 0;
        return search.incumbent().offer(plan) && cheaper;
    }

    /** Fills this stock, as carefully as the time allows. Parts are left out if either runs out. */
    public Solution pass(int[] stock, Termination time) {
        return pass(Solution.empty(problem), stock, time);
    }

    private Solution pass(Solution settled, int[] stock, Termination time) {
        int[] wanted = settled.wanted();
        long parts = problem.partCount() - settled.parts();
        int[] spare = stock.clone();
        Map<Pattern, Integer> counts = new LinkedHashMap<>(settled.counts());
        double left = 1;
        double pricedAt = Double.POSITIVE_INFINITY;
        while (parts > 0 && !search.termination().isOver()) {
            if (pricedAt - left > SHARE_PLACED_BETWEEN_PRICINGS) {
                pricedAt = left;
                pricer.use(prices(wanted, left), wanted);
            }
            int steps = stepsFor(left, time);
            Pattern pattern = bestBuy(spare, steps);
            time.spend(steps);
            if (pattern == null) {
                break;
            }
            int times = Math.min(spare[pattern.supply()], pattern.timesWithin(wanted));
            pattern.addYield(wanted, -times);
            spare[pattern.supply()] -= times;
            left -= times * pattern.fill() * problem.supply(pattern.supply()).area() / partArea;
            parts -= (long) times * pattern.parts();
            counts.merge(pattern, times, Integer::sum);
        }
        Solution plan = new Solution(problem, counts);
        layouts = counts.size();
        correct(plan, wanted);
        return plan;
    }

    private double[] prices(int[] wanted, double left) {
        double[] prices = new double[values.length];
        for (int demand = 0; demand < prices.length; demand++) {
            if (wanted[demand] > 0) {
                double lag = (double) wanted[demand] / problem.demand(demand).quantity() - left;
                prices[demand] = values[demand] * (1 + WEIGHT_OF_LAG * lag);
            }
        }
        return prices;
    }

    /** An equal share for each layout that is still to come. */
    private int stepsFor(double left, Termination time) {
        double most = MOST_STEPS_A_PART * partsASheet;
        return (int) Math.max(LEAST_STEPS, Math.min(most, time.stepsLeft() / (1 + left * layouts)));
    }

    /** Tries some of the spare stock, and goes on with the piece on which parts cost least. Null if none takes a part. */
    private @Nullable Pattern bestBuy(int[] spare, int steps) {
        List<Integer> supplies = new ArrayList<>();
        for (int supply = 0; supply < spare.length; supply++) {
            if (spare[supply] > 0) {
                supplies.add(supply);
                Collections.swap(supplies, supplies.size() - 1, random.nextInt(supplies.size()));
            }
        }
        if (supplies.size() == 1) {
            return pricer.improve(null, supplies.get(0), steps, 0, search.termination());
        }
        int stepsATrial = 1 + (int) (SHARE_FOR_TRIALS * steps / Math.min(MOST_TRIALS, supplies.size()));
        Pattern best = null;
        for (int trial = 0; trial < supplies.size() && (trial < MOST_TRIALS || best == null); trial++) {
            Pattern tried = pricer.improve(null, supplies.get(trial), stepsATrial, 0, search.termination());
            best = tried != null && (best == null || costOfValue(tried) < costOfValue(best)) ? tried : best;
        }
        return best == null
                ? null
                : pricer.improve(best, best.supply(), (int) (steps * (1 - SHARE_FOR_TRIALS)), 0, search.termination());
    }

    private double costOfValue(Pattern pattern) {
        return problem.supply(pattern.supply()).cost().doubleValue() / pattern.worthAt(values);
    }

    /** Moves each part's value towards its share of the sheets that it lay on. */
    private void correct(Solution plan, int[] leftOut) {
        double[] paid = new double[values.length];
        double worth = 0;
        double room = 0;
        for (Map.Entry<Pattern, Integer> sheets : plan.counts().entrySet()) {
            Pattern pattern = sheets.getKey();
            double area = sheets.getValue() * problem.supply(pattern.supply()).area();
            double rate = area / pattern.worthAt(values);
            worth += sheets.getValue() * pattern.worthAt(values);
            room += area;
            for (int kind = 0; kind < pattern.kinds(); kind++) {
                paid[pattern.demand(kind)] += rate * pattern.copies(kind) * values[pattern.demand(kind)];
            }
        }
        for (int demand = 0; demand < values.length; demand++) {
            double share = paid[demand] * worth / Math.max(1, room)
                    + PENALTY_FOR_LEAVING_OUT * leftOut[demand] * values[demand];
            values[demand] +=
                    CORRECTION * (share / Math.max(1, problem.demand(demand).quantity()) - values[demand]);
        }
    }
}
