package nestbench.solver.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import nestbench.solver.problem.Problem;
import nestbench.solver.recreate.SheetPricer;
import nestbench.solver.search.OutOfTime;
import nestbench.solver.search.Termination;
import nestbench.solver.solution.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a master's columns by reworking the layouts that it cuts, at its prices. */
final class ReworkedColumns {
    private static final int STEPS_A_PART = 4;
    private static final int ROWS_TO_A_PRICING = 8;
    private static final double CHANCE_OF_OTHER_STOCK = 0.2;
    private static final double NOISE = 1.5;

    // The master's own prices swing widely while it has few columns, so those in use follow them slowly, and only so
    // far.
    private static final double SMOOTHING = 0.7;
    private static final double MOST_SWING = 0.2;
    private static final double LEAST_SWING = 1e-4;

    /** Less is rounding. */
    private static final double LEAST_GAIN = 1e-5;

    private final SheetPricer pricer;
    private final SplittableRandom random;
    private final Set<Pattern> pool = new LinkedHashSet<>();
    private double[] prices = new double[0];

    ReworkedColumns(Problem problem, SplittableRandom random) {
        this.random = random;
        pricer = new SheetPricer(problem, NOISE, random.nextLong());
    }

    void remember(Collection<Pattern> layouts) {
        pool.addAll(layouts);
    }

    /** Adds what is left of these layouts without the parts that are no longer wanted, and fills their gaps. */
    void cutDown(Collection<Pattern> layouts, int[] wanted, int[] spare, Termination time) {
        pricer.use(prices, wanted);
        for (Pattern layout : layouts) {
            if (layout.timesWithin(wanted) == 0 && spare[layout.supply()] > 0) {
                Pattern smaller = pricer.improve(layout, layout.supply(), 1 + layout.parts(), 0, time);
                if (smaller != null) {
                    pool.add(smaller);
                }
            }
        }
    }

    /**
     * Adds columns until so many rounds in a row have gained nothing, or the share is used.
     *
     * @param whole ends the master's own work too, which leaves it with a true but poor answer
     */
    void optimise(MasterLp master, int[] wanted, int[] spare, int patience, Termination share, Termination whole) {
        if (prices.length == 0) {
            prices = master.pricesByArea();
        }
        pool.forEach(master::add);
        int pricings =
                2 + (int) Arrays.stream(wanted).filter(count -> count > 0).count() / ROWS_TO_A_PRICING;
        try {
            master.solve(whole);
            for (int fruitless = 0; fruitless < patience && !share.isOver(); ) {
                double before = master.cost();
                prices = movedTowards(master.prices());
                pricer.use(prices, wanted);
                List<Pattern> used = new ArrayList<>(master.usage().keySet());
                for (int pricing = 0; pricing < pricings && !share.isOver(); pricing++) {
                    rework(used.isEmpty() ? null : used.get(random.nextInt(used.size())), master, spare, share);
                }
                master.solve(whole);
                fruitless = master.cost() < before * (1 - LEAST_GAIN / 100) ? 0 : fruitless + 1;
            }
        } catch (OutOfTime e) {
            // The master's answer is feasible at any moment.
        }
    }

    private double[] movedTowards(double[] own) {
        double[] moved = new double[own.length];
        for (int demand = 0; demand < own.length; demand++) {
            double price = prices[demand];
            double near =
                    Math.max(price * (1 - MOST_SWING), Math.min(own[demand], price * (1 + MOST_SWING) + LEAST_SWING));
            moved[demand] = SMOOTHING * price + (1 - SMOOTHING) * near;
        }
        return moved;
    }

    private void rework(@Nullable Pattern start, MasterLp master, int[] spare, Termination time) {
        int supply = start == null || random.nextDouble() < CHANCE_OF_OTHER_STOCK
                ? random.nextInt(spare.length)
                : start.supply();
        int steps = STEPS_A_PART * (start == null ? 2 : 2 + start.parts());
        time.spend(steps);
        if (spare[supply] > 0) {
            Pattern found = pricer.improve(start, supply, steps, master.priceToBeat(supply) * (1 + LEAST_GAIN), time);
            if (found != null && pool.add(found)) {
                master.add(found);
            }
        }
    }
}
