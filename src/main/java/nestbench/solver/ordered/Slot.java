package nestbench.solver.ordered;

import java.util.ArrayList;
import java.util.List;

/** A board at one place in one sequence of boards. Fronts with the same slot have used the same stock. */
final class Slot {
    final Board board;

    /** What the boards before it cost. */
    final double costBefore;

    /** Their area, with that of dear stock counted for more. */
    final double weightBefore;

    /** How much its own area counts. */
    final double rate;

    /** Where it stands in its {@link StockQueue}: the group that it is from, and the pieces left of each supply in that. */
    final int group;

    final int[] left;

    /** The slots that may follow it, by how many groups are passed over, as far as they were asked for. */
    final List<List<Slot>> followers = new ArrayList<>(1);

    Slot(Board board, double costBefore, double weightBefore, double rate, int group, int[] left) {
        this.board = board;
        this.costBefore = costBefore;
        this.weightBefore = weightBefore;
        this.rate = rate;
        this.group = group;
        this.left = left;
    }
}
