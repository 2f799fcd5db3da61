package nestbench.solver.staged;

import java.util.function.IntUnaryOperator;
import nestbench.solver.table.Board;
import nestbench.solver.table.Knapsack;
import nestbench.solver.table.MaxPlus;
import nestbench.solver.table.PartTable;
import nestbench.solver.table.Raster;
import nestbench.solver.table.Sketch;
import nestbench.solver.table.Stacker;
import nestbench.solver.table.Table;

/** Gilmore and Gomory's recurrence: F(x, y) = max(P(x, y), F(a, y) + F(x − a, y), F(x, b) + F(x, y − b)). */
final class GuillotineTable extends Table {
    private final Table parts;
    private final Stacker stacker;
    private final Knapsack knapsack;

    GuillotineTable(Board board) {
        super(board);
        parts = new PartTable(board);
        stacker = new Stacker(board);
        knapsack = new Knapsack(board.xs);
    }

    @Override
    protected void restart() {
        stacker.clear();
    }

    @Override
    protected int[] compute(int y) {
        int[] stacked = stacker.stacked(this, y);
        int width = board.ys.size(y);
        int[] row = knapsack.solve(
                MaxPlus.greater(stacked, parts.row(y)), (points, length) -> board.isPromising(points, length, width));
        stacker.offer(y, row, stacked);
        return row;
    }

    @Override
    protected Sketch firstStep(int x, int y) {
        int[] row = row(y);
        int left = bestCut(board.xs, index -> row[index], x);
        int low = bestCut(board.ys, index -> value(x, index), y);
        int right = board.xs.rest(x, board.xs.size(left));
        int high = board.ys.rest(y, board.ys.size(low));
        int sideBySide = left == 0 ? 0 : row[left] + row[right];
        int oneOnAnother = low == 0 ? 0 : value(x, low) + value(x, high);
        if (parts.value(x, y) >= Math.max(sideBySide, oneOnAnother)) {
            return parts.sketch(x, y);
        }
        return sideBySide > oneOnAnother
                ? Sketch.pair(board.alongX(), sketch(left, y), sketch(right, y))
                : Sketch.pair(board.alongY(), sketch(x, low), sketch(x, high));
    }

    /** The index of the first half of the best cut that leaves something in it; 0 if there is none. */
    private static int bestCut(Raster raster, IntUnaryOperator value, int whole) {
        int best = 0;
        int most = 0;
        for (int half = 1; half < whole; half++) {
            int total = value.applyAsInt(half) + value.applyAsInt(raster.rest(whole, raster.size(half)));
            if (total > most && value.applyAsInt(half) > 0) {
                most = total;
                best = half;
            }
        }
        return best;
    }
}
