package nestbench.solver.recreate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;

/** The stock that an attempt may use, and the limits on what it may spend. Supplies are numbered from 0 here. */
final class StockLimits {
    /** Relative: wide enough for the rounding of sums of doubles, and far below any real difference in price. */
    private static final double TOLERANCE = 1e-10;

    final int count;
    final long[] length;
    final long[] width;

    private final int[] supplyInProblem;
    private final int[] onHand;
    private final int[] taken;
    private final double[] cost;
    private final double[] remnantArea;
    private double spent;
    private double remnantAreaSpent;
    private double costLimit = Double.POSITIVE_INFINITY;
    private double remnantAreaLimit = Double.POSITIVE_INFINITY;

    /** @param onHand pieces of each of the problem's supplies, those that the attempt starts on included */
    StockLimits(Problem problem, int[] onHand) {
        supplyInProblem = IntStream.range(0, onHand.length)
                .filter(supply -> onHand[supply] > 0)
                .toArray();
        List<Supply> supplies =
                Arrays.stream(supplyInProblem).mapToObj(problem::supply).toList();
        count = supplies.size();
        taken = new int[count];
        this.onHand =
                Arrays.stream(supplyInProblem).map(supply -> onHand[supply]).toArray();
        length = supplies.stream().mapToLong(Supply::length).toArray();
        width = supplies.stream().mapToLong(Supply::width).toArray();
        cost = supplies.stream()
                .mapToDouble(supply -> supply.cost().doubleValue())
                .toArray();
        remnantArea = supplies.stream()
                .mapToDouble(supply ->
                        supply.isRemnant() ? supply.stock().size().area().doubleValue() : 0)
                .toArray();
    }

    int inProblem(int supply) {
        return supplyInProblem[supply];
    }

    int fromProblem(int supply) {
        return Arrays.binarySearch(supplyInProblem, supply);
    }

    /** Sets the limits that the aim calls for, from what is spent now. */
    void tighten(Aim aim) {
        if (!aim.isPartial()) {
            costLimit = aim == Aim.CHEAPER ? justUnder(spent) : justOver(spent);
        }
        if (aim == Aim.LESS_REMNANT || aim.keepsStock()) {
            remnantAreaLimit = aim == Aim.LESS_REMNANT ? justUnder(remnantAreaSpent) : justOver(remnantAreaSpent);
        }
    }

    /** Whether giving back a piece of this supply would help to get within the limits. */
    boolean isOverspentOn(int supply) {
        return (spent > costLimit && cost[supply] > 0)
                || (remnantAreaSpent > remnantAreaLimit && remnantArea[supply] > 0);
    }

    boolean isOverspent() {
        return spent > costLimit || remnantAreaSpent > remnantAreaLimit;
    }

    boolean canTake(int supply) {
        return taken[supply] < onHand[supply]
                && spent + cost[supply] <= costLimit
                && remnantAreaSpent + remnantArea[supply] <= remnantAreaLimit;
    }

    /** Gives back a piece of one supply and takes one of another; either may be NONE. */
    void exchange(int givenBack, int takenInstead) {
        if (givenBack == takenInstead) {
            return;
        }
        if (givenBack != SlicingTree.NONE) {
            taken[givenBack]--;
        }
        if (takenInstead != SlicingTree.NONE) {
            taken[takenInstead]++;
        }
        recount();
    }

    /** Summed afresh, since a running total would drift over millions of steps. */
    private void recount() {
        spent = 0;
        remnantAreaSpent = 0;
        for (int supply = 0; supply < count; supply++) {
            spent += taken[supply] * cost[supply];
            remnantAreaSpent += taken[supply] * remnantArea[supply];
        }
    }

    private static double justUnder(double amount) {
        return amount * (1 - TOLERANCE) - Double.MIN_VALUE;
    }

    private static double justOver(double amount) {
        return amount * (1 + TOLERANCE);
    }
}
