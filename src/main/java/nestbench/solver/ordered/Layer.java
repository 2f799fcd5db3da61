package nestbench.solver.ordered;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The most promising fronts with one number of parts. Of those with the same parts, one that reaches further than another is dropped. */
final class Layer {
    private final int width;
    private final Front[] fronts;
    private final @Nullable Front[] byParts;
    private int size;
    private double threshold = Double.POSITIVE_INFINITY;

    Layer(int width) {
        this.width = width;
        fronts = new Front[width + width / 2 + 1];
        byParts = new Front[Integer.highestOneBit(4 * width)];
    }

    /** A front whose guide is not below this has no chance. */
    double threshold() {
        return threshold;
    }

    /** Keeps a copy, unless it has a front that is as good. */
    void offer(Front trial) {
        int bucket = bucketOf(trial);
        for (Front rival = byParts[bucket]; rival != null; rival = rival.nextAlike) {
            if (rival.partsHash == trial.partsHash && rival.slot == trial.slot && rival.guide <= threshold) {
                if (rival.liesWithin(trial)) {
                    return;
                }
                if (trial.liesWithin(rival)) {
                    rival.guide = Double.POSITIVE_INFINITY;
                }
            }
        }
        Front kept = trial.copy();
        kept.nextAlike = byParts[bucket];
        byParts[bucket] = kept;
        fronts[size++] = kept;
        if (size == fronts.length) {
            keepBest();
        }
    }

    /** Best first. The layer is not used after this. */
    Front[] best() {
        keepBest();
        Front[] best = new Front[size];
        long[] order = new long[size];
        double least = Arrays.stream(fronts, 0, size)
                .mapToDouble(front -> front.guide)
                .min()
                .orElse(0);
        // Sorting keys is several times quicker than sorting objects. Floats that are not negative sort as their bits
        // do.
        Arrays.setAll(
                order,
                index -> (long) Float.floatToRawIntBits((float) (fronts[index].guide - least)) << Integer.SIZE | index);
        Arrays.sort(order);
        for (int index = 0; index < size; index++) {
            best[index] = fronts[(int) order[index]];
            best[index].nextAlike = null;
        }
        return best;
    }

    private void keepBest() {
        double[] guides = new double[size];
        Arrays.setAll(guides, index -> fronts[index].guide);
        if (size > width) {
            threshold = Math.min(threshold, Selection.nthLeast(guides.clone(), width - 1));
        }
        int ties = width;
        for (double guide : guides) {
            ties -= guide < threshold ? 1 : 0;
        }
        Arrays.fill(byParts, null);
        size = 0;
        for (int index = 0; index < guides.length; index++) {
            if (guides[index] < threshold || (guides[index] == threshold && Double.isFinite(threshold) && ties-- > 0)) {
                Front front = fronts[index];
                front.nextAlike = byParts[bucketOf(front)];
                byParts[bucketOf(front)] = front;
                fronts[size++] = front;
            }
        }
    }

    private int bucketOf(Front front) {
        return (int) (front.partsHash >>> Integer.SIZE) & (byParts.length - 1);
    }
}
