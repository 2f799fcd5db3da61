package nestbench.solver.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import nestbench.model.geometry.Axis;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;

/**
 * Finds the first demand, in a fixed order of preference, that is still wanted and fits a given room. It is a k-d tree over the
 * ways in which the demands may lie, so a search looks only at those whose sizes are near the room's.
 */
final class FirstFitIndex {
    static final int NONE = -1;
    private static final int GONE = Integer.MAX_VALUE;

    private final Problem problem;
    private final int[] demandAt;
    private final int[] rankOf;

    /** A pose is {@code 2 * rank}, and one more when turned. Node 0 stands for one that is not allowed. */
    private final int[] nodeOfPose;

    // For each node of a binary heap: the first rank still wanted under it, and the range of its lengths and of its
    // widths.
    private final int[] firstRank;
    private final long[] least;
    private final long[] most;

    FirstFitIndex(Problem problem, int[] wanted, Comparator<Demand> preference) {
        this.problem = problem;
        demandAt = IntStream.range(0, wanted.length)
                .filter(demand -> wanted[demand] > 0)
                .boxed()
                .sorted(Comparator.comparing(problem::demand, preference))
                .mapToInt(Integer::intValue)
                .toArray();
        rankOf = new int[wanted.length];
        List<Integer> poses = new ArrayList<>();
        for (int rank = 0; rank < demandAt.length; rank++) {
            rankOf[demandAt[rank]] = rank;
            poses.add(2 * rank);
            if (problem.demand(demandAt[rank]).turns()) {
                poses.add(2 * rank + 1);
            }
        }
        nodeOfPose = new int[2 * demandAt.length];
        firstRank = new int[2 * Integer.highestOneBit(Math.max(1, 2 * poses.size() - 1))];
        Arrays.fill(firstRank, GONE);
        least = new long[2 * firstRank.length];
        most = new long[2 * firstRank.length];
        if (!poses.isEmpty()) {
            build(1, sorted(poses, Axis.X), sorted(poses, Axis.Y), new boolean[nodeOfPose.length]);
        }
    }

    private long sideOf(int pose, Axis axis) {
        return problem.demand(demandAt[pose / 2]).along(axis, pose % 2 == 1);
    }

    private int[] sorted(List<Integer> poses, Axis axis) {
        return poses.stream()
                .sorted(Comparator.comparingLong(pose -> sideOf(pose, axis)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Both lists hold the node's poses. It is halved on the first one's axis, and its halves on the other's. */
    private void build(int node, int[] inOrder, int[] inOtherOrder, boolean[] isLow) {
        if (inOrder.length == 1) {
            nodeOfPose[inOrder[0]] = node;
            firstRank[node] = inOrder[0] / 2;
            least[2 * node] = most[2 * node] = sideOf(inOrder[0], Axis.X);
            least[2 * node + 1] = most[2 * node + 1] = sideOf(inOrder[0], Axis.Y);
            return;
        }
        int half = inOrder.length / 2;
        for (int place = 0; place < inOrder.length; place++) {
            isLow[inOrder[place]] = place < half;
        }
        int[] low = new int[half];
        int[] high = new int[inOrder.length - half];
        for (int place = 0, lows = 0; place < inOtherOrder.length; place++) {
            if (isLow[inOtherOrder[place]]) {
                low[lows++] = inOtherOrder[place];
            } else {
                high[place - lows] = inOtherOrder[place];
            }
        }
        build(2 * node, low, Arrays.copyOf(inOrder, half), isLow);
        build(2 * node + 1, high, Arrays.copyOfRange(inOrder, half, inOrder.length), isLow);
        firstRank[node] = Math.min(firstRank[2 * node], firstRank[2 * node + 1]);
        for (int axis = 0; axis < 2; axis++) {
            least[2 * node + axis] = Math.min(least[4 * node + axis], least[4 * node + 2 + axis]);
            most[2 * node + axis] = Math.max(most[4 * node + axis], most[4 * node + 2 + axis]);
        }
    }

    void setWanted(int demand, boolean wanted) {
        int rank = rankOf[demand];
        for (int pose = 2 * rank; pose <= 2 * rank + 1; pose++) {
            firstRank[nodeOfPose[pose]] = wanted ? rank : GONE;
            for (int node = nodeOfPose[pose] / 2; node > 0; node /= 2) {
                firstRank[node] = Math.min(firstRank[2 * node], firstRank[2 * node + 1]);
            }
        }
    }

    /** The first that is still wanted, whatever its size. */
    int first() {
        return firstFit(Long.MAX_VALUE, Long.MAX_VALUE);
    }

    int firstFit(long length, long width) {
        int rank = firstFit(1, length, width, GONE);
        return rank == GONE ? NONE : demandAt[rank];
    }

    private int firstFit(int node, long length, long width, int found) {
        if (firstRank[node] >= found || least[2 * node] > length || least[2 * node + 1] > width) {
            return found;
        }
        if (most[2 * node] <= length && most[2 * node + 1] <= width) {
            return firstRank[node];
        }
        int likelier = firstRank[2 * node] <= firstRank[2 * node + 1] ? 2 * node : 2 * node + 1;
        return firstFit(likelier ^ 1, length, width, firstFit(likelier, length, width, found));
    }
}
