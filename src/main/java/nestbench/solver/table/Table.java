package nestbench.solver.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The best value of some kind of piece, for each pair of raster sizes. Rows are worked out when they are first asked for. */
public abstract class Table {
    protected final SheetGrid sheet;

    private final int[] @Nullable [] rows;
    private int runOutsSeen = -1;
    private int rowsDoneInOrder;

    protected Table(SheetGrid sheet) {
        this.sheet = sheet;
        rows = new int[sheet.ys.count()][];
    }

    /** Forgets whatever depends on which parts are left. */
    protected abstract void restart();

    /** The result is not changed afterwards, so equal rows may be one array. */
    protected abstract int[] compute(int y);

    /** The first step of the best layout of a cell. */
    protected abstract LazyTree firstStep(int x, int y);

    /** Whether a row is made from the rows below it, which must then be done first. */
    protected boolean buildsOnRowsBelow() {
        return true;
    }

    /** The values at every x, for the size with index y. */
    public final int[] row(int y) {
        if (runOutsSeen != sheet.runOuts()) {
            runOutsSeen = sheet.runOuts();
            rowsDoneInOrder = 0;
            Arrays.fill(rows, null);
            restart();
        }
        int[] row = rows[y];
        for (int next = buildsOnRowsBelow() ? rowsDoneInOrder : y; row == null; next++) {
            sheet.requireTime();
            rows[next] = compute(next);
            rowsDoneInOrder = next + 1;
            row = rows[y];
        }
        return row;
    }

    public final int value(int x, int y) {
        return row(y)[x];
    }

    public final LazyTree tree(int x, int y) {
        return new LazyTree.Later(() -> value(x, y) == 0 ? LazyTree.waste() : firstStep(x, y));
    }

    /** The table's answer for the whole sheet. */
    public final ValuedTree whole() {
        return new ValuedTree(value(sheet.xs.last(), sheet.ys.last()), tree(sheet.xs.last(), sheet.ys.last()));
    }

    protected final int @Nullable [] rowIfDone(int y) {
        return rows[y];
    }
}
