package nestbench.solver.bound;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import nestbench.model.geometry.Axis;
import nestbench.model.job.Goal;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;

/**
 * The area bound on rescaled sizes (Fekete and Schepers). A dual feasible function keeps every row of parts that fitted
 * fitting, so any one may be applied to lengths and any other to widths. Rounding large parts up and small ones down shows
 * the waste that large parts force. It takes a moment at any precision, which the linear bound does not.
 */
public final class DualFeasibleBound {
    private static final int MOST_DEMANDS = 2_000;
    private static final int MOST_THRESHOLDS = 16;
    private static final int FINEST_STAIRCASE = 6;

    private DualFeasibleBound() {}

    /** For an order of rectangles from one size of stock; otherwise nothing. */
    public static Optional<BigDecimal> of(Problem problem) {
        if (problem.goal() == Goal.FILL
                || problem.supplies().size() > 1
                || problem.hasCircles()
                || problem.demands().size() > MOST_DEMANDS) {
            return Optional.empty();
        }
        Supply sheet = problem.supply(0);
        List<Scale> widthScales = scales(problem, Axis.Y);
        Scale bestX = null;
        Scale bestY = null;
        double most = -1;
        int[] poses = posesOf(problem);
        int[] quantities = problem.demands().stream().mapToInt(Demand::quantity).toArray();
        for (Scale x : scales(problem, Axis.X)) {
            for (Scale y : widthScales) {
                double load = load(poses, quantities, x.sizes(), y.sizes());
                if (load / x.sheet() / y.sheet() > most) {
                    most = load / x.sheet() / y.sheet();
                    bestX = x;
                    bestY = y;
                }
            }
        }
        return exactly(problem, sheet, requireNonNull(bestX), requireNonNull(bestY));
    }

    /** The rescaled size of the sheet, and of each demand at {@code 2 * demand} as it is and at the next index when turned. */
    private record Scale(long sheet, long[] sizes) {
        BigInteger areaWith(Scale other, int pose) {
            return BigInteger.valueOf(sizes[pose]).multiply(BigInteger.valueOf(other.sizes[pose]));
        }
    }

    private static Optional<BigDecimal> exactly(Problem problem, Supply sheet, Scale x, Scale y) {
        BigInteger load = BigInteger.ZERO;
        for (int index = 0; index < problem.demands().size(); index++) {
            Demand demand = problem.demand(index);
            int first = 2 * index;
            BigInteger least = IntStream.of(0, 1)
                    .filter(turn -> canLie(demand, turn == 1, sheet))
                    .mapToObj(turn -> x.areaWith(y, first + turn))
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            load = load.add(least.multiply(BigInteger.valueOf(demand.quantity())));
        }
        return StockCover.leastCost(
                problem.supplies(),
                load,
                supply -> BigInteger.valueOf(x.sheet()).multiply(BigInteger.valueOf(y.sheet())));
    }

    /** Two for each demand, which are the same if it can lie only one way. */
    private static int[] posesOf(Problem problem) {
        int[] poses = new int[2 * problem.demands().size()];
        Arrays.setAll(
                poses, pose -> canLie(problem.demand(pose / 2), pose % 2 == 1, problem.supply(0)) ? pose : pose ^ 1);
        return poses;
    }

    private static double load(int[] poses, int[] quantities, long[] lengths, long[] widths) {
        double load = 0;
        for (int demand = 0; demand < quantities.length; demand++) {
            double one = (double) lengths[poses[2 * demand]] * widths[poses[2 * demand]];
            double other = (double) lengths[poses[2 * demand + 1]] * widths[poses[2 * demand + 1]];
            load += (one < other ? one : other) * quantities[demand];
        }
        return load;
    }

    private static boolean canLie(Demand demand, boolean turned, Supply sheet) {
        return (!turned || demand.turns())
                && demand.along(Axis.X, turned) <= sheet.length()
                && demand.along(Axis.Y, turned) <= sheet.width();
    }

    private static List<Scale> scales(Problem problem, Axis axis) {
        long side = problem.supply(0).along(axis);
        long[] sizes = problem.demands().stream()
                .flatMapToLong(demand -> LongStream.of(demand.along(axis, false), demand.along(axis, true)))
                .toArray();
        List<LongUnaryOperator> functions = new ArrayList<>(List.of(size -> size));
        long[] thresholds = Arrays.stream(sizes)
                .filter(size -> size <= side)
                .map(size -> Math.min(size, side - size + 1))
                .filter(least -> 2 * least <= side)
                .distinct()
                .sorted()
                .toArray();
        for (int rank = thresholds.length - 1; rank >= 0; rank -= 1 + thresholds.length / MOST_THRESHOLDS) {
            long least = thresholds[rank];
            // What is under the threshold counts for nothing, and what leaves less than it takes the whole side.
            functions.add(size -> size > side - least ? side : size < least ? 0 : size);
        }
        for (long steps = 1; steps <= FINEST_STAIRCASE; steps++) {
            long k = steps;
            functions.add(
                    size -> (k + 1) * size % side == 0 ? (k + 1) * size / side * k : (k + 1) * size / side * (k + 1));
        }
        return functions.stream()
                .map(function -> new Scale(
                        function.applyAsLong(side),
                        Arrays.stream(sizes).map(function).toArray()))
                .toList();
    }
}
