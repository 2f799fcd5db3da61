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
    private final int[] book;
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
        book = Arrays.stream(supplyInProblem).map(problem::bookOf).toArray();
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

    /** Sets the limits that the target calls for, from what these books cost. */
    void limitTo(Target target, List<Book> books) {
        costLimit = limit(target.cost(), books, cost);
        remnantAreaLimit = limit(target.remnantArea(), books, remnantArea);
    }

    private double limit(Target.Limit limit, List<Book> books, double[] each) {
        double amount = books.stream()
                .mapToDouble(book -> book.sheets() * each[fromProblem(book.supply())])
                .sum();
        return switch (limit) {
            case ANY -> Double.POSITIVE_INFINITY;
            case NO_MORE -> amount * (1 + TOLERANCE);
            case LESS -> amount * (1 - TOLERANCE) - Double.MIN_VALUE;
        };
    }

    /** How often the saw is loaded for so many sheets of a supply, which may be NONE. */
    int cycles(int supply, int sheets) {
        return supply == SlicingTree.NONE ? 0 : (sheets + book[supply] - 1) / book[supply];
    }

    /** Whether giving back a piece of this supply would help to get within the limits. */
    boolean isOverspentOn(int supply) {
        return (spent > costLimit && cost[supply] > 0)
                || (remnantAreaSpent > remnantAreaLimit && remnantArea[supply] > 0);
    }

    boolean isOverspent() {
        return spent > costLimit || remnantAreaSpent > remnantAreaLimit;
    }

    boolean canTake(int supply, int sheets) {
        return sheets <= onHand[supply] - taken[supply]
                && spent + sheets * cost[supply] <= costLimit
                && remnantAreaSpent + sheets * remnantArea[supply] <= remnantAreaLimit;
    }

    /** Gives back some sheets of one supply and takes as many of another; either may be NONE. */
    void exchange(int givenBack, int takenInstead, int sheets) {
        if (givenBack == takenInstead) {
            return;
        }
        if (givenBack != SlicingTree.NONE) {
            taken[givenBack] -= sheets;
        }
        if (takenInstead != SlicingTree.NONE) {
            taken[takenInstead] += sheets;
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
}
