package nestbench.solver.pattern;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nestbench.model.cutting.CutTree;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Trimming;
import nestbench.solver.bound.StockCover;
import nestbench.solver.problem.Problem;
import nestbench.solver.search.OutOfTime;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;

/**
 * The bound of Gilmore and Gomory, proved from any prices at all. If each part weighs its price, the order weighs so much, and
 * an exact table says how much a sheet can carry. That is worked in whole numbers, so it holds even if the master has
 * stopped early or erred.
 */
public final class LinearBound {
    public static final long MOST_CELLS = 2_500_000;

    /** No part is worth more than its share of a sheet of its like. Saying so spares the first rounds their wild prices. */
    private static final double PRICE_LIMIT = 1.01;

    private final PatternClass patterns;
    private final Search search;
    private final Problem problem;
    private final int[] unlimited;

    /** The class must hold every layout that the rules allow. */
    public LinearBound(PatternClass patterns, Search search) {
        this(patterns, search, search.problem());
    }

    /** For a problem that has all the plans of the search's own, and more. */
    public LinearBound(PatternClass patterns, Search search, Problem problem) {
        this.patterns = patterns;
        this.search = search;
        this.problem = problem;
        unlimited = new int[problem.demands().size()];
        Arrays.setAll(unlimited, demand -> problem.demand(demand).quantity() > 0 ? Integer.MAX_VALUE : 0);
    }

    /** A last cut that parts two parts gives layouts that no table holds. */
    static boolean boundsEveryPlan(PatternClass patterns, Problem problem) {
        Rules rules = problem.job().rules();
        return patterns.holdsEveryLayout()
                && !(rules.countsLevels() && rules.machine().trimming() == Trimming.SPLIT);
    }

    public static boolean canTake(Problem problem) {
        return MasterLp.canTake(problem);
    }

    /** Generates columns with no regard to quantities, until the bound can rise no further or is too dear to compute. */
    public void run() {
        if (!boundsEveryPlan(patterns, problem) || !canTake(problem)) {
            return;
        }
        try {
            raise();
        } catch (OutOfTime e) {
            // Every round has already proved what it could.
        }
    }

    private void raise() {
        Solution nothing = Solution.empty(problem);
        MasterLp master = new MasterLp(problem, nothing.wanted(), nothing.spare(), PRICE_LIMIT);
        search.incumbent().goodLayouts().forEach(master::add);
        SmoothedPrices prices = new SmoothedPrices(master);
        master.solve(search.termination());
        while (couldRise(master)) {
            List<Pattern> best = price(Points.of(problem, prices.next()));
            if (best.isEmpty() || !prices.learnFrom(best)) {
                return;
            }
            master.solve(search.termination());
        }
    }

    /** Finds each supply's most valuable layout and proves what follows; nothing if exact tables are too large. */
    List<Pattern> price(Points points) {
        List<LayoutAnswer> best = new ArrayList<>();
        for (int supply = 0; supply < problem.supplies().size(); supply++) {
            search.termination().requireTime();
            search.termination().spend(ColumnGeneration.STEPS_A_PRICING);
            best.add(patterns.generate(new LayoutRequest(
                    problem, supply, points.each(), unlimited, 0, MOST_CELLS, search.termination(), 1)));
            if (!best.get(supply).isExact()) {
                return List.of();
            }
        }
        StockCover.leastCost(
                        problem.supplies(),
                        BigInteger.valueOf(load(points)),
                        supply -> BigInteger.valueOf(best.get(supply).ceiling()))
                .ifPresent(search.incumbent()::prove);
        List<Pattern> found = new ArrayList<>();
        for (int supply = 0; supply < best.size(); supply++) {
            CutTree tree = best.get(supply).tree();
            if (tree != null && problem.supply(supply).quantity() > 0) {
                found.add(new Pattern(problem, supply, tree));
            }
        }
        return found;
    }

    /** The master's value only falls, and the bound cannot pass it. */
    private boolean couldRise(MasterLp master) {
        BigDecimal bound = search.incumbent().bound();
        return !search.incumbent().isProved() && (bound == null || master.cost() > bound.doubleValue() * (1 + 1e-9));
    }

    private long load(Points points) {
        return IntStream.range(0, unlimited.length)
                .mapToLong(demand ->
                        (long) points.each()[demand] * problem.demand(demand).quantity())
                .sum();
    }
}
