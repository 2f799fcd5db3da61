package nestbench.solver.ordered;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan up to its latest part, with the edges of the strip, the row and the cell that are still open. Its ancestors are the
 * parts before it. It is written while it is tried as a move, and only copies are kept.
 */
final class Front {
    /** Beyond any length, and safe to add to. */
    static final long FAR = Long.MAX_VALUE / 4;

    /** What the latest part opened, each including those before it. */
    enum Opening {
        NOTHING,
        CELL,
        ROW,
        STRIP,
        SHEET
    }

    @Nullable
    Front parent;

    Slot slot;
    Opening opened = Opening.SHEET;
    int demand;
    boolean turned;

    long stripStart;
    long stripEnd;
    /** Where the strip would end for its closed rows alone. */
    long stripBase;
    /** Where the longest closed row ends. */
    long rowsReach;

    long stripLimit;

    long rowStart;
    long rowEnd;
    /** Where the row would end for its closed cells alone. */
    long rowBase;
    /** Where the highest closed cell ends. */
    long cellsReach;

    long rowLimit;

    long cellStart;
    long cellEnd;
    /** The top of the latest part; {@code -FAR} if that is above a defect, and keeps to the top of the row as the row grows. */
    long cellTop;

    /** How many parts it holds, and their area. */
    int parts;

    double area;

    // What one search knows of it.
    int chain;
    int @Nullable [] nextInChain;
    long partsHash;
    double credit;
    double guide;

    @Nullable
    Front nextAlike;

    /** The plan with no parts. */
    Front(Slot slot) {
        this.slot = slot;
    }

    Front copy() {
        Front copy = new Front(slot);
        copy.takeEdgesOf(this);
        copy.parent = parent;
        copy.opened = opened;
        copy.demand = demand;
        copy.turned = turned;
        copy.parts = parts;
        copy.area = area;
        copy.chain = chain;
        copy.partsHash = partsHash;
        copy.credit = credit;
        copy.guide = guide;
        return copy;
    }

    void takeEdgesOf(Front other) {
        slot = other.slot;
        stripStart = other.stripStart;
        stripEnd = other.stripEnd;
        stripBase = other.stripBase;
        rowsReach = other.rowsReach;
        stripLimit = other.stripLimit;
        rowStart = other.rowStart;
        rowEnd = other.rowEnd;
        rowBase = other.rowBase;
        cellsReach = other.cellsReach;
        rowLimit = other.rowLimit;
        cellStart = other.cellStart;
        cellEnd = other.cellEnd;
        cellTop = other.cellTop;
    }

    /** The area of its last board that is behind it, parts and waste together. */
    double usedOfBoard() {
        return (double) stripStart * slot.board.height
                + (double) (stripEnd - stripStart) * rowStart
                + (double) (cellEnd - stripStart) * (rowEnd - rowStart);
    }

    double cost() {
        return parts == 0 ? 0 : slot.costBefore + slot.board.priceUpTo(stripEnd, rowEnd);
    }

    /** By the parts placed, then the cost, then how little of its last board it takes. */
    boolean isBetterThan(Front other) {
        if (Math.abs(area - other.area) > 1e-11 * area) {
            return area > other.area;
        }
        double dearer = cost() - other.cost();
        return Math.abs(dearer) > 1e-11 * cost() ? dearer < 0 : usedOfBoard() < other.usedOfBoard();
    }

    /** Whether it reaches nowhere further across the board than another on the same board. */
    boolean liesWithin(Front other) {
        return stripStart <= other.stripStart
                && (rowStart == 0 || stripEnd <= other.edgeBelow(rowStart))
                && cellEnd <= other.edgeBelow(rowEnd)
                && (!slot.board.frame.stacks || cellEnd <= other.cellStart || cellTop <= other.cellTop);
    }

    private long edgeBelow(long y) {
        return y <= rowStart ? stripEnd : y <= rowEnd ? cellEnd : stripStart;
    }

    /** The plan as it was with so many parts. */
    Front upTo(int partCount) {
        Front front = this;
        while (front.parts > partCount) {
            front = requireNonNull(front.parent);
        }
        return front;
    }

    /** One front for each part, in cutting order. */
    List<Front> steps() {
        Front[] steps = new Front[parts];
        for (Front front = this; front.parts > 0; front = requireNonNull(front.parent)) {
            steps[front.parts - 1] = front;
        }
        return Arrays.asList(steps);
    }
}
