package nestbench.solver.ordered;

import java.util.List;
import java.util.function.ToLongFunction;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Stock;
import nestbench.model.rules.Rules;

/**
 * A board's defects, as open boxes that no part may overlap. If the blade may pass through a defect, its box is a kerf smaller,
 * since a grown part includes the cut after it. If not, the box is a kerf larger, and no edge may lie inside it.
 */
final class Defects {
    static final int NONE = -1;

    final long[] left;
    final long[] right;
    final long[] bottom;
    final long[] top;

    /** How many of them a cut must avoid: all, or none. */
    private final int inTheWayOfCuts;

    Defects(Stock stock, Rules rules, Axis stripAxis) {
        Rect usable = stock.usable(rules);
        boolean cutThrough = rules.machine().cutThroughDefects();
        long kerf = rules.kerf();
        // A blade that shaves an edge hangs over into the trim.
        long overhang = cutThrough ? 0 : kerf;
        Rect swept = new Rect(
                usable.x() - overhang,
                usable.y() - overhang,
                usable.length() + 2 * overhang,
                usable.width() + 2 * overhang);
        List<Rect> boxes = stock.defects().stream().filter(swept::overlaps).toList();
        Axis rowAxis = stripAxis.other();
        left = edges(boxes, box -> box.start(stripAxis) - usable.start(stripAxis) + kerf - overhang);
        right = edges(boxes, box -> box.end(stripAxis) - usable.start(stripAxis) + overhang);
        bottom = edges(boxes, box -> box.start(rowAxis) - usable.start(rowAxis) + kerf - overhang);
        top = edges(boxes, box -> box.end(rowAxis) - usable.start(rowAxis) + overhang);
        inTheWayOfCuts = cutThrough ? 0 : boxes.size();
    }

    private static long[] edges(List<Rect> boxes, ToLongFunction<Rect> edge) {
        return boxes.stream().mapToLong(edge).toArray();
    }

    int under(long fromX, long toX, long fromY, long toY) {
        for (int i = 0; i < left.length; i++) {
            if (fromX < right[i] && left[i] < toX && fromY < top[i] && bottom[i] < toY) {
                return i;
            }
        }
        return NONE;
    }

    /** One that bars a cut, which is given as a box with no thickness. */
    int barring(long fromX, long toX, long fromY, long toY) {
        return inTheWayOfCuts == 0 ? NONE : under(fromX, toX, fromY, toY);
    }

    /** How far a cut at this y can run to the right. */
    long reachOfRowCut(long fromX, long y) {
        long reach = Front.FAR;
        for (int i = 0; i < inTheWayOfCuts; i++) {
            if (bottom[i] < y && y < top[i] && fromX < right[i]) {
                reach = Math.min(reach, left[i]);
            }
        }
        return reach;
    }

    /** How far a cut at this x can run upwards. */
    long reachOfCellCut(long x, long fromY) {
        return inTheWayOfCuts == 0 ? Front.FAR : roomAbove(x, x, fromY);
    }

    /** How high a part between these can go. */
    long roomAbove(long fromX, long toX, long fromY) {
        long reach = Front.FAR;
        for (int i = 0; i < left.length; i++) {
            if (fromX < right[i] && left[i] < toX && fromY < top[i]) {
                reach = Math.min(reach, bottom[i]);
            }
        }
        return reach;
    }
}
