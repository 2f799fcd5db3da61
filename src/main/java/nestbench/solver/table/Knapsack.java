package nestbench.solver.table;

import java.util.function.IntUnaryOperator;

/**
 * The unbounded knapsack over a raster: K(x) = max(K(x − 1), single(x), K(a) + K(x − a)).
 *
 * <p>Only a piece that beats every row of shorter pieces need be tried as a, and only while it is no more than half of x.
 * Few pieces do, which is what makes the tables fast.
 */
public final class Knapsack {
    /** Says whether a piece of this length and value is worth combining with others. */
    @FunctionalInterface
    public interface Filter {
        boolean keeps(int points, int length);
    }

    private final Raster raster;
    private final int[] lengths;
    private final int[] values;

    public Knapsack(Raster raster) {
        this.raster = raster;
        lengths = new int[raster.count()];
        values = new int[raster.count()];
    }

    /** The best row of pieces for every size, given the best single piece for every size. */
    public int[] solve(int[] single, Filter filter) {
        int[] best = new int[single.length];
        int kept = 0;
        int usable = 0;
        for (int x = 1; x < best.length; x++) {
            int size = raster.size(x);
            while (usable < kept && 2 * lengths[usable] <= size) {
                usable++;
            }
            int combined = best[x - 1];
            for (int piece = 0; piece < usable; piece++) {
                combined = Math.max(combined, values[piece] + best[raster.within(size - lengths[piece])]);
            }
            best[x] = Math.max(combined, single[x]);
            if (single[x] > combined && filter.keeps(single[x], size)) {
                lengths[kept] = size;
                values[kept++] = single[x];
            }
        }
        return best;
    }

    /** The index of the piece to cut first from size x: the longest of those that lead to the best value. 0 if none fits. */
    static int firstPiece(Raster raster, IntUnaryOperator single, IntUnaryOperator best, int x) {
        int first = 0;
        int most = 0;
        int shorter = 0;
        for (int piece = 1; piece <= x; piece++) {
            int alone = single.applyAsInt(piece);
            if (alone > shorter) {
                shorter = alone;
                int total = alone + best.applyAsInt(raster.rest(x, raster.size(piece)));
                if (total >= most) {
                    most = total;
                    first = piece;
                }
            }
        }
        return first;
    }
}
