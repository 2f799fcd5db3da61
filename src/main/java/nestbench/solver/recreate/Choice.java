package nestbench.solver.recreate;

import nestbench.solver.search.Dice;

/** The best slot seen so far for one part. It blinks now and then, overlooking a slot, so that rebuilds differ. */
final class Choice {
    private static final double BLINK = 0.05;

    private final Dice dice;
    private double leastLoss;

    int sheet;
    int place;
    int pose;

    Choice(Dice dice) {
        this.dice = dice;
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
            boolean blinked = dice.chance(BLINK);
            if (!blinked || !isMade()) {
                leastLoss = blinked ? Double.MAX_VALUE : loss;
                sheet = atSheet;
                place = atPlace;
                pose = inPose;
            }
        }
    }
}
