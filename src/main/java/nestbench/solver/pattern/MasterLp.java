package nestbench.solver.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.search.Termination;
import nestbench.solver.solution.Pattern;

/**
 * The linear programme of Gilmore and Gomory: cut each pattern some number of times, perhaps fractional, so that every
 * demand is met at the least cost, within the stock on hand. Costs are scaled so that the dearest sheet costs about 1.
 */
final class MasterLp {
    /** The simplex keeps a dense inverse, which is too slow beyond this many rows. */
    static final int MOST_DEMANDS = 400;

    /** Each supply is priced in every round. */
    static final int MOST_SUPPLIES = 16;

    /** Leaving a part out costs this many times its share of the dearest stock, so it is the last resort. */
    private static final double SHORTAGE_PENALTY = 1e3;

    /** A column must beat its sheet's price by this share; less is rounding. */
    private static final double LEAST_GAIN = 1e-6;

    /** Free remnants cost a little by area, so that as little of them is used as will do. */
    private static final double TOKEN_COST = 1e-4;

    private final Problem problem;
    private final int[] wanted;
    private final int[] spare;
    private final int[] rowOfDemand;
    private final int[] rowOfSupply;
    private final double[] costs;
    private final double dearest;
    private final List<Pattern> columns = new ArrayList<>();
    private final Set<Pattern> known = new HashSet<>();
    private final Simplex simplex;

    /** @param spare 0 for a supply that is not to be used */
    MasterLp(Problem problem, int[] wanted, int[] spare) {
        this(problem, wanted, spare, Double.POSITIVE_INFINITY);
    }

    /**
     * One that would sooner leave a part for later than pay more for it than so many times its share of a sheet of its like.
     * That keeps the prices sane while there are few columns.
     */
    MasterLp(Problem problem, int[] wanted, int[] spare, double mostTimesItsShare) {
        this.problem = problem;
        this.wanted = wanted;
        this.spare = spare;
        int[] supplies = IntStream.range(0, spare.length)
                .filter(supply -> spare[supply] > 0)
                .toArray();
        dearest = Arrays.stream(supplies)
                .mapToDouble(supply -> problem.supply(supply).cost().doubleValue())
                .max()
                .orElse(0);
        double largest = Arrays.stream(supplies)
                .mapToDouble(supply -> problem.supply(supply).area())
                .max()
                .orElse(1);
        costs = new double[spare.length];
        for (int supply : supplies) {
            Supply sheet = problem.supply(supply);
            costs[supply] = dearest == 0
                    ? sheet.area() / largest
                    : Math.max(sheet.cost().doubleValue() / dearest, TOKEN_COST * sheet.area() / largest);
        }

        long parts = Arrays.stream(wanted).asLongStream().sum();
        List<Simplex.Row> rows = new ArrayList<>();
        rowOfDemand = new int[wanted.length];
        for (int demand = 0; demand < wanted.length; demand++) {
            rowOfDemand[demand] = wanted[demand] > 0 ? rows.size() : -1;
            if (wanted[demand] > 0) {
                rows.add(Simplex.Row.atLeast(
                        wanted[demand],
                        Math.min(
                                2 + SHORTAGE_PENALTY * problem.demand(demand).area() / largest,
                                mostTimesItsShare * shareOfASheet(problem.demand(demand), supplies))));
            }
        }
        rowOfSupply = new int[spare.length];
        Arrays.fill(rowOfSupply, -1);
        for (int supply : supplies) {
            if (spare[supply] < parts) {
                rowOfSupply[supply] = rows.size();
                rows.add(Simplex.Row.atMost(spare[supply]));
            }
        }
        simplex = new Simplex(rows);
    }

    static boolean canTake(Problem problem) {
        return problem.supplies().size() <= MOST_SUPPLIES && problem.demands().size() <= MOST_DEMANDS;
    }

    /** What one part costs in plain rows of its like, on the dearest stock for it, since the cheapest may run out. */
    private double shareOfASheet(Demand demand, int[] supplies) {
        double most = TOKEN_COST;
        for (int supply : supplies) {
            Supply sheet = problem.supply(supply);
            long upright = (sheet.length() / demand.length()) * (sheet.width() / demand.width());
            long turned = demand.turns() ? (sheet.length() / demand.width()) * (sheet.width() / demand.length()) : 0;
            most = Math.max(most, upright + turned == 0 ? 0 : costs[supply] / Math.max(upright, turned));
        }
        return most;
    }

    /** Adds a pattern, unless it holds more than is wanted or its stock is gone. */
    void add(Pattern pattern) {
        if (spare[pattern.supply()] > 0 && pattern.timesWithin(wanted) > 0) {
            addEvenIfSurplus(pattern);
        }
    }

    void addEvenIfSurplus(Pattern pattern) {
        int supplyRow = rowOfSupply[pattern.supply()];
        int entries = pattern.kinds() + (supplyRow < 0 ? 0 : 1);
        int[] rows = new int[entries];
        double[] coefficients = new double[entries];
        for (int kind = 0; kind < entries; kind++) {
            rows[kind] = kind < pattern.kinds() ? rowOfDemand[pattern.demand(kind)] : supplyRow;
            coefficients[kind] = kind < pattern.kinds() ? pattern.copies(kind) : 1;
        }
        columns.add(pattern);
        known.add(pattern);
        simplex.addColumn(costs[pattern.supply()], rows, coefficients);
    }

    void solve(Termination termination) {
        simplex.solve(termination::requireTime);
    }

    /** In the job's money. */
    double cost() {
        return simplex.objective() * dearest;
    }

    /** A first guess at the prices, as if there were no waste. */
    double[] pricesByArea() {
        double rate = IntStream.range(0, costs.length)
                .mapToDouble(supply -> costs[supply] / problem.supply(supply).area())
                .max()
                .orElseThrow();
        return problem.demands().stream()
                .mapToDouble(demand -> rate * demand.area())
                .toArray();
    }

    /** What one more part of each demand would cost. */
    double[] prices() {
        return Arrays.stream(rowOfDemand)
                .mapToDouble(row -> row < 0 ? 0 : Math.max(0, simplex.dual(row)))
                .toArray();
    }

    /** What the parts on a sheet of this supply must be worth, at those prices, for a new pattern to help. */
    double priceToBeat(int supply) {
        return costs[supply] - (rowOfSupply[supply] < 0 ? 0 : simplex.dual(rowOfSupply[supply]));
    }

    boolean wouldHelp(Pattern pattern) {
        return pattern.worthAt(prices()) > priceToBeat(pattern.supply()) * (1 + LEAST_GAIN) && !known.contains(pattern);
    }

    /** Farley's bound, as if these patterns were the best at these prices and stock were unlimited. It only ranks prices. */
    double farleyEstimate(double[] prices, List<Pattern> best) {
        double load = IntStream.range(0, prices.length)
                .mapToDouble(demand -> prices[demand] * wanted[demand])
                .sum();
        return load
                * best.stream()
                        .mapToDouble(pattern -> priceToBeat(pattern.supply()) / pattern.worthAt(prices))
                        .min()
                        .orElse(0);
    }

    /** How often each pattern is cut, for those that are. */
    Map<Pattern, Double> usage() {
        Map<Pattern, Double> usage = new LinkedHashMap<>();
        simplex.forEachPositive((column, times) -> usage.merge(columns.get(column), times, Double::sum));
        return usage;
    }
}
