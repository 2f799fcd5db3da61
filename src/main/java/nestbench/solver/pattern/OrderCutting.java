package nestbench.solver.pattern;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.rules.Score;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.OutOfTime;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a whole order with layouts of one class. It solves the master, keeps the whole sheets of its answer, and solves
 * again for what is left, with the generator held to the remaining demand. So no surplus part is ever cut, and none has
 * to be dropped from a layout. This dive is made on finer and finer tables, and then again with other roundings.
 */
public final class OrderCutting {

    /** A dive fills hundreds of tables, so these start far smaller than for one sheet. */
    private static final List<Long> TABLE_SIZES = List.of(20_000L, 120_000L, 700_000L, 4_000_000L);

    private static final int FRUITLESS_DIVES = 100;
    private static final int FRUITLESS_DIVES_ONCE_PROVED = 3;

    private static final int PRICING_ROUNDS_IN_A_DIVE = 30;

    /** While finer tables are still to come, the end of a dive is not worth much care. */
    private static final int PRICING_ROUNDS_IN_A_FIRST_DIVE = 2;

    /** Lifts a count that the simplex has left just under a whole number. */
    private static final double ROUNDING_SLACK = 1e-4;

    /** Above 1, so that filling sheets one by one does not leave the awkward large parts to the end. */
    private static final double AREA_POWER = 1.05;

    private final PatternClass patterns;
    private final Search search;
    private final Problem problem;
    private final ColumnGeneration columns;
    private final SplittableRandom random;
    private double shareOfRemnants = 1;
    private long cells;
    private long finestGrid = -1;

    /** The dive in hand, and the master for what it lacks; they make a plan if time runs out. */
    private Solution partial;

    private @Nullable MasterLp master;
    private Solution bestDive;

    public OrderCutting(PatternClass patterns, Search search) {
        this.patterns = patterns;
        this.search = search.within(search.termination().until(() -> isSettled(search.incumbent())));
        problem = search.problem();
        columns = new ColumnGeneration(patterns, this.search);
        random = new SplittableRandom(search.seed());
        bestDive = Solution.empty(problem);
        partial = Solution.empty(problem);
    }

    /** A proof is about cost alone; how the remnants are used may still improve. */
    private static boolean isSettled(Incumbent incumbent) {
        Solution best = incumbent.best();
        return incumbent.isProved()
                && !best.problem().remnantsFirst()
                && best.score().remnantArea().signum() == 0;
    }

    /** Returns the grid of the finest tables that gave a plan: 0 if they were exact, and -1 if none did. */
    public long run() {
        refine(TABLE_SIZES, plan -> true);
        diversify(plan -> true);
        return finestGrid;
    }

    /** Dives on each size of table in turn, until one is exact or the best plan so far is judged hopeless. */
    public void refine(List<Long> tableSizes, Predicate<Solution> hopeful) {
        untilOutOfTime(() -> {
            for (int level = 0;
                    level < tableSizes.size() && finestGrid != 0 && (level == 0 || hopeful.test(bestDive));
                    level++) {
                cells = tableSizes.get(level);
                dive(false);
                finestGrid = columns.takeCoarsestGrid();
            }
        });
    }

    /** Dives again on the last size of table, with other roundings, while that pays. */
    public void diversify(Predicate<Solution> hopeful) {
        untilOutOfTime(() -> {
            int fruitless = 0;
            while (fruitless < (search.incumbent().isProved() ? FRUITLESS_DIVES_ONCE_PROVED : FRUITLESS_DIVES)
                    && hopeful.test(bestDive)) {
                // The master takes every free remnant that helps at all, though a plan may need none of them.
                shareOfRemnants = problem.remnantsFirst() ? 1 : fruitless % 3 / 2.0;
                Score before = search.incumbent().best().score();
                fruitless = dive(true).score().compareTo(before) < 0 ? 0 : fruitless + 1;
            }
        });
    }

    /** The best plan that its own dives have made. */
    public Solution best() {
        return bestDive;
    }

    private void untilOutOfTime(Runnable dives) {
        if (search.termination().isOver()) {
            return;
        }
        try {
            dives.run();
        } catch (OutOfTime e) {
            if (master != null) {
                keepWholeSheets(master.usage());
            }
            if (partial.sheets() > 0) {
                finish();
                finestGrid = finestGrid < 0 ? columns.takeCoarsestGrid() : finestGrid;
            }
        }
    }

    private Solution dive(boolean diversify) {
        // Whoever found the best plan, its layouts are good columns.
        columns.remember(search.incumbent().best());
        partial = Solution.empty(problem);
        master = null;
        if (problem.remnantsFirst()) {
            fillOneByOne(supply -> problem.supply(supply).isRemnant(), 0);
        }
        fillOneByOne(supply -> true, MasterLp.MOST_DEMANDS);
        for (boolean first = true; !partial.placesEverything(); first = false) {
            int[] wanted = partial.wanted();
            int[] spare = offeredStock();
            MasterLp solving = columns.master(wanted, spare);
            master = solving;
            boolean toOptimum = first && !diversify;
            columns.optimise(solving, wanted, spare, cells, toOptimum ? Integer.MAX_VALUE : pricingRounds(diversify));
            if (toOptimum && givesABound()) {
                new LinearBound(patterns, search).price(Points.of(problem, solving.prices()));
            }
            master = null;
            Map<Pattern, Double> usage = solving.usage();
            if (usage.isEmpty()) {
                break;
            }
            if (first && diversify) {
                // Holding a few sheets back leaves the end of the dive more to choose from.
                usage.replaceAll((pattern, times) -> random.nextInt(3) == 0 ? times - 1 : times);
            }
            if (!keepWholeSheets(usage)) {
                roundUp(usage, diversify);
            }
        }
        return finish();
    }

    private int pricingRounds(boolean diversify) {
        return diversify || columns.hasBeenExact() ? PRICING_ROUNDS_IN_A_DIVE : PRICING_ROUNDS_IN_A_FIRST_DIVE;
    }

    private boolean givesABound() {
        return columns.hasBeenExact()
                && LinearBound.boundsEveryPlan(patterns, problem)
                && problem.supplies().size() <= MasterLp.MOST_SUPPLIES;
    }

    /** Cuts each pattern as many whole times as the master does, fullest first. Says whether it cut any. */
    private boolean keepWholeSheets(Map<Pattern, Double> usage) {
        int[] wanted = partial.wanted();
        int[] spare = partial.spare();
        Map<Pattern, Integer> kept = new LinkedHashMap<>();
        usage.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.getKey().fill()))
                .forEach(entry -> {
                    Pattern pattern = entry.getKey();
                    int times = Math.min(
                            (int) (entry.getValue() + ROUNDING_SLACK),
                            Math.min(spare[pattern.supply()], pattern.timesWithin(wanted)));
                    if (times > 0) {
                        kept.put(pattern, times);
                        pattern.addYield(wanted, -times);
                        spare[pattern.supply()] -= times;
                    }
                });
        partial = partial.plus(new Solution(problem, kept), 1);
        return !kept.isEmpty();
    }

    /** Cuts one sheet of the pattern that is nearest to being cut once. */
    private void roundUp(Map<Pattern, Double> usage, boolean diversify) {
        usage.replaceAll(
                (pattern, times) -> (times + pattern.fill() / 2) * (diversify ? 1 + random.nextDouble() / 2 : 1));
        partial = partial.plus(
                Solution.of(
                        problem,
                        List.of(Collections.max(usage.entrySet(), Map.Entry.comparingByValue())
                                .getKey())),
                1);
    }

    /** Cuts the fullest layout as often as it goes, again and again, while more than so many demands are left. */
    private void fillOneByOne(IntPredicate eligible, int demandsToLeave) {
        Points points = Points.of(
                problem,
                problem.demands().stream()
                        .mapToDouble(demand -> Math.pow(demand.area(), AREA_POWER))
                        .toArray());
        for (int supply : problem.suppliesInOrder(eligible, Comparator.comparingDouble(Supply::costPerArea))) {
            while (true) {
                int[] wanted = partial.wanted();
                if (Arrays.stream(wanted).filter(count -> count > 0).count() <= demandsToLeave) {
                    return;
                }
                int spare = partial.spare()[supply];
                Pattern pattern = spare == 0 ? null : columns.best(supply, points, wanted, 0, cells);
                if (pattern == null) {
                    break;
                }
                partial = partial.plus(
                        Solution.of(problem, List.of(pattern)), Math.min(spare, pattern.timesWithin(wanted)));
            }
        }
    }

    /** The spare stock that the master may use: a random share of the remnants, and no more kinds than it can price. */
    private int[] offeredStock() {
        int[] spare = partial.spare();
        Arrays.setAll(
                spare,
                supply -> problem.supply(supply).isRemnant() && random.nextDouble() >= shareOfRemnants
                        ? 0
                        : spare[supply]);
        Comparator<Supply> sheetsThenLargestRemnants =
                Comparator.comparing(Supply::isRemnant).thenComparingDouble(supply -> -supply.area());
        problem.suppliesInOrder(supply -> spare[supply] > 0, sheetsThenLargestRemnants).stream()
                .skip(MasterLp.MOST_SUPPLIES)
                .forEach(supply -> spare[supply] = 0);
        return spare;
    }

    private Solution finish() {
        Solution plan = patterns.complete(partial);
        search.incumbent().offer(plan);
        bestDive = plan.isBetterThan(bestDive) ? plan : bestDive;
        return plan;
    }
}
