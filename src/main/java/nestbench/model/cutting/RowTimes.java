package nestbench.model.cutting;

import nestbench.model.rules.Saw;

/**
 * What the cuts of a row take at the saw, beyond those that part its pieces. A piece that is narrower than the row needs a
 * trim: a cut, and a turn too unless it is to be turned anyway. Or all that is left of the row is shaved to its widest piece
 * at once, which takes one cut and two turns. The sequencer and the search both reckon by this.
 */
public record RowTimes(double cut, double turn) {
    /** A saw whose cuts and turns are free still has the easier way preferred. */
    public static RowTimes of(Saw saw) {
        Saw timed = saw.cut().signum() == 0 && saw.turn().signum() == 0 ? Saw.USUAL : saw;
        return new RowTimes(timed.cut().doubleValue(), timed.turn().doubleValue());
    }

    /** Of a part, or else of a piece that is cut further across the row. */
    public double trim(boolean isPart) {
        return isPart ? cut + turn : cut;
    }

    /** Of a piece that was cut off along the row. */
    public double shave() {
        return cut + 2 * turn;
    }
}
