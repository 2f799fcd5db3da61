package nestbench.solver.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The knapsack across y, for every x at once. A band is a row of a table in which some piece beats every stack of lower
 * pieces; only those need be stacked on others. Stacking adds two whole rows, which the JIT does many cells at a time.
 */
public final class Stacker {
    /** A vectorised pass over this many cells costs about as much as one cell looked up by itself. */
    private static final int CELLS_FOR_THE_PRICE_OF_ONE = 8;

    private record Band(int width, int[] values, int[] columns) {}

    private final SheetGrid sheet;
    private final List<Band> bands = new ArrayList<>();
    private final int[] scratch;

    public Stacker(SheetGrid sheet) {
        this.sheet = sheet;
        scratch = new int[sheet.xs.count()];
    }

    public void clear() {
        bands.clear();
    }

    /** The best stack of two or more pieces, or else the row below, at every x. */
    public int[] stacked(Table table, int y) {
        int[] best = y == 0 ? new int[scratch.length] : table.row(y - 1).clone();
        for (Band band : bands) {
            if (2 * band.width() > sheet.ys.size(y)) {
                break;
            }
            int[] rest = table.row(sheet.ys.rest(y, band.width()));
            int[] columns = band.columns();
            int from = columns[0];
            int to = columns[columns.length - 1] + 1;
            if (columns.length * CELLS_FOR_THE_PRICE_OF_ONE > to - from) {
                MaxPlus.raise(best, band.values(), rest, from, to);
            } else {
                for (int x : columns) {
                    best[x] = Math.max(best[x], band.values()[x] + rest[x]);
                }
            }
        }
        return best;
    }

    /** Keeps a finished row as a band, in the columns where it beats the stacks. */
    public void offer(int y, int[] row, int[] stacked) {
        int width = sheet.ys.size(y);
        if (2 * width > sheet.ys.size(sheet.ys.last())) {
            return;
        }
        int count = 0;
        for (int x = 0; x < row.length; x++) {
            if (row[x] > stacked[x] && sheet.isPromising(row[x], sheet.xs.size(x), width)) {
                scratch[count++] = x;
            }
        }
        if (count > 0) {
            bands.add(new Band(width, row, Arrays.copyOf(scratch, count)));
        }
    }
}
