package nestbench.solver.ordered;

/**
 * Ranks plans with equally many parts: the stock used and likely to be wasted, less what the parts placed are worth. Less is
 * better. The weights were fitted together on the glass line's orders.
 */
final class Guide {
    /** How much of the likely leftover counts: beyond the strip, above the row, and beside the cell. */
    private static final double LEFTOVER_ON_BOARD = 0.65;

    private static final double LEFTOVER_IN_STRIP = 0.8;
    private static final double LEFTOVER_IN_ROW = 0.5;

    /** The share of the next parts' sides that can be chosen from to fill each of those. */
    private static final double CHOICE_ON_BOARD = 0.45;

    private static final double CHOICE_IN_STRIP = 0.4;
    private static final double CHOICE_IN_ROW = 0.7;
    private static final double CHOICE_POWER = 0.93;

    /** How much of the room that is still open in a strip, or in a row, is lost however well it is filled. */
    private static final double LOST_IN_STRIP = 0.013;

    private static final double LOST_IN_ROW = 0.03;

    /** For each part of the chains. */
    final double[] worth;

    private final Leftovers onBoard;
    private final Leftovers inStrip;
    private final Leftovers inRow;

    Guide(OrderedProblem problem, Chains chains, Strategy strategy) {
        worth = PartWorth.of(problem, chains, strategy);
        double sides = Math.pow(2.0 * chains.count(), CHOICE_POWER);
        onBoard = problem.leftovers(CHOICE_ON_BOARD * sides);
        inStrip = problem.leftovers(CHOICE_IN_STRIP * sides);
        inRow = problem.leftovers(CHOICE_IN_ROW * sides);
    }

    /** The stock that a front has used, and what is likely to be wasted beside it. */
    double stockOf(Front front) {
        Slot slot = front.slot;
        Board board = slot.board;
        long besideCell = front.stripEnd - front.cellEnd;
        long aboveRow = board.height - front.rowEnd;
        double ahead =
                (LOST_IN_ROW * besideCell + LEFTOVER_IN_ROW * inRow.of(besideCell)) * (front.rowEnd - front.rowStart)
                        + (LOST_IN_STRIP * aboveRow + LEFTOVER_IN_STRIP * inStrip.of(aboveRow))
                                * (front.stripEnd - front.stripStart)
                        + LEFTOVER_ON_BOARD * onBoard.of(board.width - front.stripEnd) * board.height;
        if (board.frame.stacks && front.cellTop > 0) {
            long abovePart = front.rowEnd - front.cellTop;
            ahead -= (abovePart - inRow.of(abovePart)) * (front.cellEnd - front.cellStart);
        }
        return slot.weightBefore + slot.rate * (front.usedOfBoard() + ahead);
    }
}
