package nestbench.solver.greedy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;

/** Finds the first demand, in a fixed order of preference, that is still wanted and fits a given room. */
final class FirstFitIndex {
    static final int NONE = -1;
    private static final long GONE = Long.MAX_VALUE;

    private final Problem problem;
    private final int[] demandAt;
    private final int[] rankOf;
    private final int leaves;

    // A binary heap over the ranks, holding the least of each side in a range, so that a range that cannot fit is
    // skipped whole.
    private final long[] leastShortSide;
    private final long[] leastLongSide;

    FirstFitIndex(Problem problem, int[] wanted, Comparator<Demand> preference) {
        this.problem = problem;
        demandAt = IntStream.range(0, wanted.length)
                .filter(demand -> wanted[demand] > 0)
                .boxed()
                .sorted(Comparator.comparing(problem::demand, preference))
                .mapToInt(Integer::intValue)
                .toArray();
        rankOf = new int[wanted.length];
        leaves = Integer.highestOneBit(Math.max(1, 2 * demandAt.length - 1));
        leastShortSide = new long[2 * leaves];
        leastLongSide = new long[2 * leaves];
        Arrays.fill(leastShortSide, GONE);
        Arrays.fill(leastLongSide, GONE);
        for (int rank = 0; rank < demandAt.length; rank++) {
            rankOf[demandAt[rank]] = rank;
            setWanted(demandAt[rank], true);
        }
    }

    void setWanted(int index, boolean wanted) {
        Demand demand = problem.demand(index);
        int node = leaves + rankOf[index];
        leastShortSide[node] = wanted ? Math.min(demand.length(), demand.width()) : GONE;
        leastLongSide[node] = wanted ? Math.max(demand.length(), demand.width()) : GONE;
        for (node /= 2; node > 0; node /= 2) {
            leastShortSide[node] = Math.min(leastShortSide[2 * node], leastShortSide[2 * node + 1]);
            leastLongSide[node] = Math.min(leastLongSide[2 * node], leastLongSide[2 * node + 1]);
        }
    }

    /** The first that is still wanted, whatever its size. */
    int first() {
        return firstFit(GONE - 1, GONE - 1);
    }

    int firstFit(long length, long width) {
        return firstFit(1, length, width);
    }

    private int firstFit(int node, long length, long width) {
        if (leastShortSide[node] > Math.min(length, width) || leastLongSide[node] > Math.max(length, width)) {
            return NONE;
        }
        if (node >= leaves) {
            int demand = demandAt[node - leaves];
            return problem.demand(demand).fits(length, width) ? demand : NONE;
        }
        int found = firstFit(2 * node, length, width);
        return found != NONE ? found : firstFit(2 * node + 1, length, width);
    }
}
