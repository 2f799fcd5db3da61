package nestbench.solver.table;

import nestbench.model.plan.Zone;
import org.jspecify.annotations.Nullable;

/** R(x, y): the best row along x of pieces from another table, each up to y wide. */
public final class RowTable extends Table {
    private final Table pieces;
    private final Zone.@Nullable Role role;
    private final Knapsack knapsack;

    /** @param role what each piece in a row is */
    public RowTable(Table pieces, Zone.@Nullable Role role) {
        super(pieces.sheet);
        this.pieces = pieces;
        this.role = role;
        knapsack = new Knapsack(sheet.xs);
    }

    @Override
    protected void restart() {}

    @Override
    protected boolean buildsOnRowsBelow() {
        return false;
    }

    @Override
    protected int[] compute(int y) {
        int[] single = pieces.row(y);
        int lowest = y;
        // Where more width lets in no better piece, the row is the one below.
        while (lowest > 0 && pieces.row(lowest - 1) == single) {
            int[] same = rowIfDone(--lowest);
            if (same != null) {
                return same;
            }
        }
        int width = sheet.ys.size(lowest);
        return knapsack.solve(single, (points, length) -> sheet.isPromising(points, length, width));
    }

    @Override
    protected LazyTree firstStep(int x, int y) {
        int[] single = pieces.row(y);
        int[] best = row(y);
        int first = Knapsack.firstPiece(sheet.xs, index -> single[index], index -> best[index], x);
        return LazyTree.pair(
                sheet.alongX(), pieces.tree(first, y).as(role), tree(sheet.xs.rest(x, sheet.xs.size(first)), y));
    }
}
