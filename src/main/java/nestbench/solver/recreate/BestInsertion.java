package nestbench.solver.recreate;

import nestbench.solver.search.FastRandom;

/** The best slot seen so far for one part. It blinks now and then, overlooking a slot, so that rebuilds differ. */
final class BestInsertion {
    private static final double BLINK = 0.05;

    private final FastRandom random;
    private double leastLoss;

    int sheet;
    int place;
    int pose;

    BestInsertion(FastRandom random) {
        this.random = random;
    }

    void reset() {
        sheet = SlicingTree.NONE;
        leastLoss = Double.POSITIVE_INFINITY;
    }

    boolean isMade() {
        return sheet != SlicingTree.NONE;
    }

    void consider(int atSheet, int atPlace, int inPose, double loss) {
        if (loss < leastLoss) {
            // An overlooked slot is still better than none.
            boolean blinked = random.chance(BLINK);
            if (!blinked || !isMade()) {
                leastLoss = blinked ? Double.MAX_VALUE : loss;
                sheet = atSheet;
                place = atPlace;
                pose = inPose;
            }
        }
    }
}
