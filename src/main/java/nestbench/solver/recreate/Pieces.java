package nestbench.solver.recreate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Size;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;

/**
 * The kinds of part in one attempt, numbered from 0. A pose is a piece lying one way: {@code 2 * piece} as it is given,
 * and one more when it is turned. Axes are 0 for x and 1 for y, so that {@code 1 - axis} is the other.
 */
final class Pieces {
    final int count;
    final double[] area;
    final double[] gain;
    final boolean[] turns;

    /** No room narrower than this on an axis, or smaller than {@link #leastArea}, takes any piece. */
    final long[] leastExtent = {Long.MAX_VALUE, Long.MAX_VALUE};

    final double leastArea;

    private final long[] extents;
    private final List<CutTree> poses = new ArrayList<>();
    private final Map<CutTree, Integer> poseOfLeaf = new HashMap<>();

    /** A strip of circles is one rigid piece. None of the blanks is turned. */
    Pieces(Problem problem, Collection<CutTree.Blank> blanks) {
        count = blanks.size();
        extents = new long[4 * count];
        area = new double[count];
        gain = new double[count];
        turns = new boolean[count];
        int piece = 0;
        for (CutTree.Blank blank : blanks) {
            Demand demand = problem.demand(blank.item());
            Size size = problem.sizeOf(blank);
            area[piece] = (double) size.length() * size.width();
            gain[piece] = demand.gain().doubleValue() * blank.parts();
            turns[piece] = demand.turns() || blank instanceof CutTree.Discs;
            addPose(problem, blank, true);
            addPose(problem, blank.lying(true), turns[piece]);
            piece++;
        }
        leastArea = Arrays.stream(area).min().orElse(0);
    }

    private void addPose(Problem problem, CutTree.Blank leaf, boolean allowed) {
        int pose = poses.size();
        poses.add(leaf);
        poseOfLeaf.put(leaf, pose);
        Size size = problem.sizeOf(leaf);
        extents[2 * pose] = size.length();
        extents[2 * pose + 1] = size.width();
        if (allowed) {
            leastExtent[0] = Math.min(leastExtent[0], size.length());
            leastExtent[1] = Math.min(leastExtent[1], size.width());
        }
    }

    long extent(int pose, int axis) {
        return extents[2 * pose + axis];
    }

    boolean fits(int pose, long length, long width) {
        return extents[2 * pose] <= length && extents[2 * pose + 1] <= width;
    }

    boolean fitsEitherWay(int piece, long length, long width) {
        return fits(2 * piece, length, width) || (turns[piece] && fits(2 * piece + 1, length, width));
    }

    int poseOf(CutTree leaf) {
        return requireNonNull(poseOfLeaf.get(leaf));
    }

    CutTree leafOf(int pose) {
        return poses.get(pose);
    }
}
