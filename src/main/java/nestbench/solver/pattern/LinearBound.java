package nestbench.solver.pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.math.BigDecimal;
import java.math.BigInteger;
import nestbench.model.CutTree;
import java.util.stream.IntStream;
import java.util.List;
import nestbench.solver.OutOfTime;
import nestbench.solver.Pattern;
import nestbench.solver.Problem;
import nestbench.solver.Search;
import nestbench.solver.Solution;
import nestbench.solver.bound.StockCover;

/**
 * The bound of Gilmore and Gomory, proved from any prices at all. If each part weighs its price, the order weighs so much, and
 * an exact table says how much a sheet can carry. That is worked in whole numbers, so it holds even if the master has
 * stopped early or erred.
 */
public final class LinearBound {
    private static final long MOST_CELLS = 2_500_000;

    /** Prices are held this near to the best so far, since the master's own swing widely and converge slowly. */
    private static final double SMOOTHING = 0.7;

    private final PatternClass patterns;
    private final Search search;
    private final Problem problem;
    private final int[] unlimited;

    /** The class must hold every layout that the rules allow. */
    public LinearBound(PatternClass patterns, Search search) {
        this.patterns = patterns;
        this.search = search;
        problem = search.problem();
        unlimited = new int[problem.demands().size()];
        Arrays.fill(unlimited, Integer.MAX_VALUE);
    }

    /** Generates columns with no regard to quantities, until the bound can rise no further or is too dear to compute. */
    public void run() {
        if (!patterns.holdsEveryLayout() || problem.supplies().size() > MasterLp.MOST_SUPPLIES || problem.demands().size() > MasterLp.MOST_DEMANDS) {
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
        MasterLp master = new MasterLp(problem, nothing.wanted(), nothing.spare());
        search.incumbent().best().counts().keySet().forEach(master::add);
        double[] centre = master.pricesByArea();
        double bestEstimate = 0;
        double smoothing = SMOOTHING;
        for (master.solve(search.allowance()); couldRise(master); master.solve(search.allowance())) {
            double[] prices = master.prices();
            double[] smoothed = blend(centre, prices, smoothing);
            Points points = Points.of(problem, smoothed);
            List<Generated> best = price(points);
            if (best.isEmpty()) {
                return;
            }
            double estimate = estimate(points, best);
            if (estimate > bestEstimate) {
                bestEstimate = estimate;
                centre = smoothed;
            }
            boolean added = addImproving(best, master, prices);
            if (!added && smoothing == 0) {
                return;
            }
            smoothing = added ? SMOOTHING : Math.max(0, smoothing - SMOOTHING / 2);
        }
    }

    /** Finds each supply's most valuable layout and proves what follows; nothing if exact tables are too large. */
    List<Generated> price(Points points) {
        List<Generated> best = new ArrayList<>();
        for (int supply = 0; supply < problem.supplies().size(); supply++) {
            search.allowance().requireTime();
            search.allowance().spend(ColumnGeneration.STEPS_A_PRICING);
            best.add(patterns.generate(new Request(problem, supply, points.each(), unlimited, 0, MOST_CELLS, search.allowance(), 1)));
            if (!best.get(supply).isExact()) {
                return List.of();
            }
        }
        StockCover.leastCost(problem.supplies(), BigInteger.valueOf(load(points)), supply -> BigInteger.valueOf(best.get(supply).ceiling())).ifPresent(search.incumbent()::prove);
        return best;
    }

    /** The master's value only falls, and the bound cannot pass it. */
    private boolean couldRise(MasterLp master) {
        BigDecimal bound = search.incumbent().bound();
        return !search.incumbent().isProved() && (bound == null || master.cost() > bound.doubleValue() * (1 + 1e-9));
    }

    private boolean addImproving(List<Generated> best, MasterLp master, double[] prices) {
        boolean added = false;
        for (int supply = 0; supply < best.size(); supply++) {
            CutTree tree = best.get(supply).tree();
            Pattern pattern = tree == null ? null : new Pattern(problem, supply, tree);
            if (pattern != null && IntStream.range(0, pattern.kinds()).mapToDouble(kind -> prices[pattern.demand(kind)] * pattern.copies(kind)).sum() > master.priceToBeat(supply) + 1e-7) {
                master.addEvenIfSurplus(pattern);
                added = true;
            }
        }
        return added;
    }

    /** Farley's bound, unrounded and as if stock were unlimited; it serves only to rank prices. */
    private double estimate(Points points, List<Generated> best) {
        return load(points) * IntStream.range(0, best.size()).filter(supply -> problem.supply(supply).cost().signum() > 0)
                .mapToDouble(supply -> problem.supply(supply).cost().doubleValue() / Math.max(1, best.get(supply).ceiling())).min().orElse(0);
    }

    private long load(Points points) {
        return IntStream.range(0, unlimited.length).mapToLong(demand -> (long) points.each()[demand] * problem.demand(demand).quantity()).sum();
    }

    private static double[] blend(double[] centre, double[] prices, double share) {
        return IntStream.range(0, prices.length).mapToDouble(demand -> share * centre[demand] + (1 - share) * prices[demand]).toArray();
    }
}
