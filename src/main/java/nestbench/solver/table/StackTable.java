package nestbench.solver.table;

import nestbench.model.plan.Zone;
import org.jspecify.annotations.Nullable;

/** T(x, y): the best stack across y of pieces from another table, each up to x long. */
public final class StackTable extends Table {
    private final Table pieces;
    private final Zone.@Nullable Role role;
    private final Stacker stacker;

    /** @param role what each piece in a stack is */
    public StackTable(Table pieces, Zone.@Nullable Role role) {
        super(pieces.sheet);
        this.pieces = pieces;
        this.role = role;
        stacker = new Stacker(sheet);
    }

    @Override
    protected void restart() {
        stacker.clear();
    }

    @Override
    protected int[] compute(int y) {
        int[] stacked = stacker.stacked(this, y);
        if (y > 0 && pieces.row(y) == pieces.row(y - 1)) {
            return stacked;
        }
        int[] row = MaxPlus.greater(stacked, pieces.row(y));
        stacker.offer(y, row, stacked);
        return row;
    }

    @Override
    protected LazyTree firstStep(int x, int y) {
        int first = Knapsack.firstPiece(sheet.ys, index -> pieces.value(x, index), index -> value(x, index), y);
        return LazyTree.pair(
                sheet.alongY(), pieces.tree(x, first).as(role), tree(x, sheet.ys.rest(y, sheet.ys.size(first))));
    }
}
