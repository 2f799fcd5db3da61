package nestbench.solver.ordered;

import java.util.function.Consumer;
import nestbench.solver.rules.WasteGap;

/**
 * Fits one part into a cell, a row or a strip, so that every rule of the machine holds whatever is added later. Where a
 * defect is in the way, it gives each way around.
 */
final class Placer {
    /** More would be tried only on a board that is mostly defects. */
    private static final int MOST_DODGES = 40;

    /** Each place is written here before it is handed on. */
    private final Front trial;

    private final Consumer<Front> onPlace;

    /** The last defect that kept a part from the corner where it was tried. */
    private int obstacle;

    Placer(Front trial, Consumer<Front> onPlace) {
        this.trial = trial;
        this.onPlace = onPlace;
    }

    /** On top of the latest part. */
    void inCell(Front front, long width, long height) {
        Board board = front.slot.board;
        Frame frame = board.frame;
        long end = front.cellStart + width;
        long top = front.cellTop + height;
        boolean narrower = end < front.cellEnd;
        if (end > front.cellEnd
                || (narrower
                        && !(frame.trimsSideways
                                && frame.gap.allows(front.cellEnd - end)
                                && height >= frame.gap.least()))
                || board.defects.under(front.cellStart, end, front.cellTop, top) != Defects.NONE
                || (narrower && board.defects.barring(end, end, front.cellTop, top) != Defects.NONE)
                || board.defects.barring(front.cellStart, front.cellEnd, front.cellTop, front.cellTop)
                        != Defects.NONE) {
            return;
        }
        trial.takeEdgesOf(front);
        trial.opened = Front.Opening.NOTHING;
        boolean spans = front.cellStart == front.stripStart && front.cellEnd == front.stripEnd;
        if (!spans || height >= frame.leastSpanningPart) {
            finishAtBottom(top, frame.pairs || front.cellEnd - front.cellStart < frame.gap.least());
        }
    }

    /** Beside the latest cell. */
    void inRow(Front front, long width, long height) {
        trial.takeEdgesOf(front);
        trial.opened = Front.Opening.CELL;
        trial.rowBase = front.rowEnd;
        trial.cellsReach = Math.max(front.cellsReach, front.cellTop);
        placeCell(front.cellEnd, front.rowLimit, width, height);
    }

    /** Above the latest row. */
    void inStrip(Front front, long width, long height) {
        trial.slot = front.slot;
        trial.opened = Front.Opening.ROW;
        trial.stripStart = front.stripStart;
        trial.stripBase = front.stripEnd;
        trial.rowsReach = Math.max(front.rowsReach, front.cellEnd);
        placeRow(
                front.rowEnd,
                Math.min(front.stripLimit, front.slot.board.defects.reachOfRowCut(front.stripStart, front.rowEnd)),
                width,
                height);
    }

    /** In a new strip, which is the first of its board if that is used up to 0. */
    void onBoard(Slot slot, long usedUpTo, long width, long height) {
        Board board = slot.board;
        Frame frame = board.frame;
        if (board.needsACut && width == board.width && height == board.height) {
            return;
        }
        trial.slot = slot;
        trial.opened = usedUpTo == 0 ? Front.Opening.SHEET : Front.Opening.STRIP;
        long start = usedUpTo;
        for (int dodge = 0; dodge < MOST_DODGES && start + width <= board.width; dodge++) {
            int inTheWay = start == usedUpTo ? Defects.NONE : board.defects.barring(start, start, 0, board.height);
            if (inTheWay == Defects.NONE) {
                trial.stripStart = start;
                trial.stripBase = frame.oneStrip ? board.width : start + frame.leastStrip;
                trial.rowsReach = -Front.FAR;
                inTheWay = placeRow(0, Math.min(board.width, start + frame.mostStrip), width, height);
            }
            if (inTheWay == Defects.NONE || frame.oneStrip) {
                return;
            }
            start = past(board.defects.right[inTheWay], start, width, usedUpTo);
        }
    }

    /** Returns the defect that kept the part from the lowest row, if one did. */
    private int placeRow(long usedUpTo, long stripLimit, long width, long height) {
        Board board = trial.slot.board;
        int first = Defects.NONE;
        long start = usedUpTo;
        for (int dodge = 0; dodge < MOST_DODGES && start + height <= board.height; dodge++) {
            trial.stripLimit = stripLimit;
            int inTheWay = Defects.NONE;
            if (start > usedUpTo) {
                inTheWay = board.defects.barring(
                        trial.stripStart, Math.max(trial.stripBase, trial.stripStart + width), start, start);
                trial.stripLimit = Math.min(stripLimit, board.defects.reachOfRowCut(trial.stripStart, start));
            }
            if (inTheWay == Defects.NONE) {
                trial.rowStart = start;
                trial.rowBase = start + board.frame.leastRow;
                trial.cellsReach = -Front.FAR;
                inTheWay =
                        placeCell(trial.stripStart, Math.min(board.height, start + board.frame.mostRow), width, height);
            }
            if (inTheWay == Defects.NONE) {
                break;
            }
            first = first == Defects.NONE ? inTheWay : first;
            start = past(board.defects.top[inTheWay], start, height, usedUpTo);
        }
        return first;
    }

    /** Returns the defect that kept the part from the first corner, if one did. */
    private int placeCell(long usedUpTo, long rowLimit, long width, long height) {
        Board board = trial.slot.board;
        Frame frame = board.frame;
        long cellWidth = cellWidthFor(frame, width, height);
        int first = Defects.NONE;
        long start = usedUpTo;
        for (int dodge = 0;
                dodge < MOST_DODGES && start + cellWidth <= trial.stripLimit && trial.rowStart + height <= rowLimit;
                dodge++) {
            trial.cellStart = start;
            trial.cellEnd = start + cellWidth;
            obstacle = Defects.NONE;
            if (fitStrip(height)) {
                fitCell(start > usedUpTo, rowLimit, width, height);
            }
            if (obstacle == Defects.NONE) {
                break;
            }
            first = first == Defects.NONE ? obstacle : first;
            start = past(board.defects.right[obstacle], start, cellWidth, usedUpTo);
        }
        return first;
    }

    /** Where to try next. A defect that reaches beyond the piece may have barred only the cut after it. */
    private long past(long defectEnd, long start, long size, long usedUpTo) {
        long clear = defectEnd > start + size ? defectEnd - size : defectEnd;
        return Math.max(Math.max(clear, start + 1), usedUpTo + trial.slot.board.frame.gap.least());
    }

    private static long cellWidthFor(Frame frame, long width, long height) {
        long cell = width >= frame.leastCell ? width : frame.gap.edgeFor(frame.leastCell, -Front.FAR, width);
        boolean possible = cell == width || (frame.trimsSideways && height >= frame.gap.least());
        return possible && cell <= frame.mostCell ? cell : Front.FAR;
    }

    /** Moves the strip's edge as little as the trial's cell allows. */
    private boolean fitStrip(long height) {
        Board board = trial.slot.board;
        Frame frame = board.frame;
        long clear = Math.max(trial.rowsReach, trial.cellEnd) + frame.gap.least();
        long edge = frame.gap.edgeFor(trial.stripBase, trial.rowsReach, trial.cellEnd);
        if (edge == trial.cellEnd && trial.cellStart == trial.stripStart && height < frame.leastSpanningPart) {
            edge = Math.max(clear, edge + frame.sideCut);
        }
        while (edge <= trial.stripLimit && edge < board.width && (edge > trial.stripBase || trial.rowsReach < 0)) {
            int inTheWay = board.defects.barring(edge, edge, 0, board.height);
            if (!frame.gap.allows(board.width - edge)) {
                edge = Math.max(clear, board.width);
            } else if (inTheWay != Defects.NONE) {
                obstacle = inTheWay;
                edge = Math.max(clear, Math.min(board.width, board.defects.right[inTheWay]));
            } else {
                break;
            }
        }
        trial.stripEnd = edge;
        obstacle = edge <= trial.stripLimit ? Defects.NONE : obstacle;
        return edge <= trial.stripLimit;
    }

    private void fitCell(boolean afterWaste, long rowLimit, long width, long height) {
        Board board = trial.slot.board;
        Defects defects = board.defects;
        long from = trial.cellStart;
        long to = trial.cellEnd;
        long top = trial.rowStart + height;
        long limit = Math.min(rowLimit, cutLimit(to, top));
        if (afterWaste) {
            limit = Math.min(limit, cutLimit(from, top));
        }
        trial.rowLimit = limit;
        int under = defects.under(from, to, trial.rowStart, top);
        boolean rigid = !board.frame.trims || to - from < board.frame.gap.least();
        if (under == Defects.NONE) {
            finishAtBottom(top, rigid);
        } else {
            if (!rigid && to - from == width) {
                finishAtTop(under, height);
            }
            obstacle = under;
        }
    }

    /** How high the row may grow for a cut at this x. */
    private long cutLimit(long x, long top) {
        Board board = trial.slot.board;
        long limit = x == board.width ? Front.FAR : board.defects.reachOfCellCut(x, trial.rowStart);
        long needed = Math.max(top, trial.rowBase) + board.frame.gap.least();
        if (limit < needed) {
            obstacle = board.defects.barring(x, x, trial.rowStart, needed);
        }
        return limit;
    }

    /** @param rigid whether the part must end at the top of its row, now and later */
    private void finishAtBottom(long top, boolean rigid) {
        Board board = trial.slot.board;
        long edge = board.frame.gap.edgeFor(trial.rowBase, trial.cellsReach, top);
        if (rigid) {
            trial.rowLimit = Math.min(trial.rowLimit, top);
        }
        if (fitRow(edge, Math.max(trial.cellsReach, top))) {
            trial.cellTop = top;
            obstacle = Defects.NONE;
            onPlace.accept(trial);
        }
    }

    private void finishAtTop(int under, long height) {
        Board board = trial.slot.board;
        long least = board.frame.gap.least();
        long lowest = Math.max(board.defects.top[under], trial.rowStart + least) + height;
        long edge = lowest <= trial.rowBase ? trial.rowBase : Math.max(lowest, trial.cellsReach + least);
        if (fitRow(edge, trial.cellsReach)) {
            trial.rowLimit = Math.min(
                    trial.rowLimit, board.defects.roomAbove(trial.cellStart, trial.cellEnd, trial.rowEnd - height));
            trial.cellTop = -Front.FAR;
            if (trial.rowEnd <= trial.rowLimit) {
                onPlace.accept(trial);
            }
        }
    }

    /** Moves the row's edge on from the least that its parts allow, until it can be cut. */
    private boolean fitRow(long least, long reach) {
        Board board = trial.slot.board;
        WasteGap gap = board.frame.gap;
        long edge = least;
        while (edge <= trial.rowLimit && edge < board.height) {
            int inTheWay = board.defects.barring(trial.stripStart, trial.stripEnd, edge, edge);
            if (!gap.allows(board.height - edge)) {
                edge = Math.max(reach + gap.least(), board.height);
            } else if (inTheWay != Defects.NONE) {
                obstacle = inTheWay;
                edge = Math.max(reach + gap.least(), Math.min(board.height, board.defects.top[inTheWay]));
            } else {
                break;
            }
        }
        trial.rowEnd = edge;
        return edge <= trial.rowLimit;
    }
}
