package nestbench.solver.ordered;

import java.util.Arrays;
import java.util.stream.LongStream;

/** How much of a gap is likely to stay empty when the best of a few of the job's parts is put in, again and again. */
final class Leftovers {
    private static final int STEPS = 200;
    private static final int SIDES_SPANNED = 2;

    private final double[] expected = new double[STEPS + 1];
    private final double stepsPerLength;

    /** @param choices how many sides there are to choose from each time */
    Leftovers(OrderedProblem problem, double choices) {
        long longest = LongStream.concat(Arrays.stream(problem.length), Arrays.stream(problem.width))
                .max()
                .orElse(1);
        stepsPerLength = (double) STEPS / (SIDES_SPANNED * longest);
        double[] shareOfSide = new double[STEPS + 1];
        for (int demand = 0; demand < problem.length.length; demand++) {
            double share = problem.plain.demand(demand).quantity() / 2.0 / problem.plain.partCount();
            shareOfSide[Math.max(1, stepOf(problem.length[demand]))] += share;
            shareOfSide[Math.max(1, stepOf(problem.width[demand]))] += share;
        }
        double[] left = new double[STEPS + 1];
        for (int gap = 0; gap <= STEPS; gap++) {
            double[] shareLeaving = new double[gap + 1];
            for (int side = 1; side <= gap; side++) {
                shareLeaving[(int) Math.round(left[gap - side])] += shareOfSide[side];
            }
            double leavingMore = 1;
            double allLeavingMore = 1;
            for (int steps = 0; steps < gap; steps++) {
                leavingMore = Math.max(0, leavingMore - shareLeaving[steps]);
                // Few of the steps are left by any side, and the power is the costly part.
                allLeavingMore = shareLeaving[steps] == 0 ? allLeavingMore : Math.pow(leavingMore, choices);
                left[gap] += allLeavingMore;
            }
            expected[gap] = left[gap] / stepsPerLength;
        }
    }

    double of(long gap) {
        return expected[stepOf(gap)];
    }

    private int stepOf(long length) {
        return Math.min(STEPS, (int) (length * stepsPerLength + 0.5));
    }
}
