package nestbench.solver.staged;

import java.util.function.IntUnaryOperator;
import nestbench.solver.table.Knapsack;
import nestbench.solver.table.LazyTree;
import nestbench.solver.table.MaxPlus;
import nestbench.solver.table.PartTable;
import nestbench.solver.table.Raster;
import nestbench.solver.table.SheetGrid;
import nestbench.solver.table.Stacker;
import nestbench.solver.table.Table;

/** Gilmore and Gomory's recurrence: F(x, y) = max(P(x, y), F(a, y) + F(x − a, y), F(x, b) + F(x, y − b)). */
final class GuillotineTable extends Table {
    private final Table parts;
    private final Stacker stacker;
    private final Knapsack knapsack;

    GuillotineTable(SheetGrid sheet) {
        super(sheet);
        parts = new PartTable(sheet);
        stacker = new Stacker(sheet);
        knapsack = new Knapsack(sheet.xs);
    }

    @Override
    protected void restart() {
        stacker.clear();
    }

    @Override
    protected int[] compute(int y) {
        int[] stacked = stacker.stacked(this, y);
        int width = sheet.ys.size(y);
        int[] row = knapsack.solve(
                MaxPlus.greater(stacked, parts.row(y)), (points, length) -> sheet.isPromising(points, length, width));
        stacker.offer(y, row, stacked);
        return row;
    }

    @Override
    protected LazyTree firstStep(int x, int y) {
        int[] row = row(y);
        int left = bestCut(sheet.xs, index -> row[index], x);
        int low = bestCut(sheet.ys, index -> value(x, index), y);
        int right = sheet.xs.rest(x, sheet.xs.size(left));
        int high = sheet.ys.rest(y, sheet.ys.size(low));
        int sideBySide = left == 0 ? 0 : row[left] + row[right];
        int oneOnAnother = low == 0 ? 0 : value(x, low) + value(x, high);
        if (parts.value(x, y) >= Math.max(sideBySide, oneOnAnother)) {
            return parts.tree(x, y);
        }
        return sideBySide > oneOnAnother
                ? LazyTree.pair(sheet.alongX(), tree(left, y), tree(right, y))
                : LazyTree.pair(sheet.alongY(), tree(x, low), tree(x, high));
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
