package nestbench.solver.recreate;

/**
 * What a run of ruin and recreate works towards.
 *
 * @param cost the limit on the stock's cost, beside that of the books that it starts with
 * @param remnantArea likewise
 */
public record Target(Mode mode, Limit cost, Limit remnantArea) {
    /** What is judged. */
    public enum Mode {
        /** The most gain placed; parts may be left out. */
        PLACE_MOST,
        /** Every part placed, which ends the run. */
        PLACE_ALL,
        /** The same, with some regard for the saw's time, which slows the search but leaves the sheets easy to cut. */
        PLACE_ALL_NEATLY,
        /** With every part placed, the waste in a few large leftovers. */
        GATHER_WASTE,
        /** With every part placed, the least time at the saw. */
        SAVE_TIME
    }

    /** How much of something may be used. */
    public enum Limit {
        ANY,
        NO_MORE,
        LESS
    }

    public boolean mayLeavePartsOut() {
        return mode == Mode.PLACE_MOST;
    }

    /** Whether it only moves parts about, and so goes on until it is stopped. */
    public boolean keepsEveryPart() {
        return mode == Mode.GATHER_WASTE || mode == Mode.SAVE_TIME;
    }
}
