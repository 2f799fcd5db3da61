package nestbench.solver.pattern;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nestbench.solver.bound.StockCover;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.search.OutOfTime;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;

/**
 * Fills one sheet with the best layout of a class.
 *
 * <p>The tables assume unlimited parts. Where a most quantity gets in the way, the parts that run out are charged a toll,
 * and the tolls are adjusted from round to round (a Lagrangian relaxation). Every round gives a layout within the
 * quantities, and a bound: the tables' optimum, plus the tolls on all the parts that are available.
 */
public final class SheetFill {
    /** Tried in turn, so that a layout is in hand before the next, slower table begins. */
    private static final List<Long> TABLE_SIZES = List.of(200_000L, LayoutRequest.MOST_CELLS);

    private static final int TOLL_ROUNDS = 60;
    private static final double TOLL_STEP_DECAY = 0.95;

    private final PatternClass patterns;
    private final Search search;
    private final Problem problem;
    private final int[] quantities;

    /** Every layout's value is a whole number of these. */
    private final BigDecimal valueStep;

    private final Points points;
    private final int[] tolls;
    private long finestGrid = -1;

    public SheetFill(PatternClass patterns, Search search) {
        this.patterns = patterns;
        this.search = search;
        problem = search.problem();
        quantities = Solution.empty(problem).wanted();
        valueStep = StockCover.commonStep(
                problem.demands().stream().map(Demand::gain).toList());
        points = Points.of(
                problem,
                problem.demands().stream()
                        .mapToDouble(demand -> demand.gain().divide(valueStep).doubleValue())
                        .toArray());
        tolls = new int[quantities.length];
    }

    /** Returns the grid of the finest table that was finished: 0 if it was exact, and -1 if there was none. */
    public long run() {
        try {
            for (long cells : TABLE_SIZES) {
                if (finestGrid != 0 && !search.incumbent().isProved()) {
                    fill(cells);
                }
            }
        } catch (OutOfTime e) {
            // Every round has already offered its layout.
        }
        return finestGrid;
    }

    private void fill(long cells) {
        int[] unlimited = new int[quantities.length];
        Arrays.fill(unlimited, Integer.MAX_VALUE);
        Arrays.fill(tolls, 0);
        for (int round = 0; round < TOLL_ROUNDS && !search.incumbent().isProved(); round++) {
            int[] net = new int[tolls.length];
            Arrays.setAll(net, demand -> points.each()[demand] - tolls[demand]);
            long toll = IntStream.range(0, tolls.length)
                    .mapToLong(demand -> (long) tolls[demand] * quantities[demand])
                    .sum();
            LayoutAnswer relaxed = generate(net, unlimited, round == 0 ? (int) bestPoints() : 0, cells);
            finestGrid = round == 0 ? relaxed.grid() : finestGrid;
            if (relaxed.isExact() && patterns.holdsEveryLayout()) {
                prove(relaxed.ceiling() + toll);
            }
            int[] excess = Arrays.stream(quantities).map(quantity -> -quantity).toArray();
            if (relaxed.tree() != null) {
                new Pattern(problem, 0, relaxed.tree()).addYield(excess, 1);
            }
            boolean withinQuantities = Arrays.stream(excess).allMatch(over -> over <= 0);
            offer(withinQuantities ? relaxed : generate(net, quantities, 0, cells));
            if ((withinQuantities && toll == 0)
                    || !adjustTolls(excess, relaxed.ceiling() + toll - bestPoints(), round)) {
                return;
            }
        }
    }

    private LayoutAnswer generate(int[] values, int[] available, int floor, long cells) {
        return patterns.generate(
                new LayoutRequest(problem, 0, values, available, floor, cells, search.termination(), search.threads()));
    }

    /** A subgradient step, in proportion to the gap that is left. Says whether anything is left to gain. */
    private boolean adjustTolls(int[] excess, long gap, int round) {
        Arrays.setAll(excess, demand -> tolls[demand] == 0 ? Math.max(0, excess[demand]) : excess[demand]);
        double norm =
                Arrays.stream(excess).mapToDouble(over -> (double) over * over).sum();
        if (gap <= 0 || norm == 0) {
            return false;
        }
        double step = Math.pow(TOLL_STEP_DECAY, round) * gap / norm;
        // A part keeps at least one point, so that it still fills a hole that nothing else wants.
        Arrays.setAll(tolls, demand -> (int) Math.max(
                0,
                Math.min(
                        points.each()[demand] - 1,
                        tolls[demand] + Math.signum(excess[demand]) * Math.ceil(step * Math.abs(excess[demand])))));
        return true;
    }

    private void offer(LayoutAnswer generated) {
        if (generated.tree() != null) {
            search.incumbent().offer(Solution.of(problem, List.of(new Pattern(problem, 0, generated.tree()))));
        }
    }

    private void prove(long mostPoints) {
        double steps =
                points.scale() == 1 ? (double) mostPoints : Math.floor(mostPoints / points.scale() * (1 + 1e-12));
        search.incumbent().prove(valueStep.multiply(new BigDecimal(steps)));
    }

    private long bestPoints() {
        return search.incumbent().best().counts().keySet().stream()
                .mapToLong(points::on)
                .sum();
    }
}
