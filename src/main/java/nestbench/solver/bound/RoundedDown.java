package nestbench.solver.bound;

import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;

/**
 * A problem with every size rounded down to a grid, so that its tables are small. A row of parts that fitted still fits, since
 * the rounded parts add up to whole steps within the sheet. So every plan is a plan of this problem, and its bounds hold.
 */
public final class RoundedDown {
    private static final int GRIDS_TRIED = 200;
    private static final double COARSEST_TRIED = 1.6;

    private RoundedDown() {}

    /** On a grid that gives no sheet more than so many cells. The problem must have no circles. */
    public static Problem toCells(Problem problem, long cells) {
        double largest =
                problem.supplies().stream().mapToDouble(Supply::area).max().orElseThrow();
        long finest = (long) Math.ceil(Math.sqrt(largest / cells));
        // A shop's sizes are not random, so some grids lose far less than their neighbours.
        long grid = LongStream.range(0, GRIDS_TRIED)
                .map(index -> finest + (long) (finest * (COARSEST_TRIED - 1) * index / GRIDS_TRIED))
                .distinct()
                .boxed()
                .max(Comparator.comparingDouble(step -> sheetsFilled(problem, step)))
                .orElseThrow();
        return toGrid(problem, grid);
    }

    /** Demands and supplies keep their indices. A part that is thinner than a step is not wanted at all. */
    static Problem toGrid(Problem problem, long grid) {
        List<Demand> demands = problem.demands().stream()
                .map(demand -> new Demand(
                        demand.items(),
                        round(demand.length(), grid),
                        round(demand.width(), grid),
                        demand.turns(),
                        Math.min(demand.length(), demand.width()) < grid ? 0 : demand.quantity(),
                        demand.gain(),
                        null))
                .toList();
        List<Supply> supplies = problem.supplies().stream()
                .map(supply -> new Supply(
                        supply.stock(),
                        round(supply.length(), grid),
                        round(supply.width(), grid),
                        supply.quantity(),
                        supply.cost()))
                .toList();
        return new Problem(problem.job(), demands, supplies, problem.stages(), problem.costing(), problem.grid());
    }

    private static long round(long size, long grid) {
        return Math.max(1, size / grid) * grid;
    }

    private static double sheetsFilled(Problem problem, long grid) {
        double parts = 0;
        for (Demand demand : problem.demands()) {
            parts += cells(demand.length(), demand.width(), grid) * demand.quantity();
        }
        double sheets = 0;
        for (Supply supply : problem.supplies()) {
            sheets += cells(supply.length(), supply.width(), grid);
        }
        return parts / Math.max(1, sheets);
    }

    private static double cells(long length, long width, long grid) {
        return (double) Math.floorDiv(length, grid) * Math.floorDiv(width, grid);
    }
}
