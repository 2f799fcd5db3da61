package nestbench.solver.recreate;

import nestbench.model.cutting.RowTimes;

/**
 * What makes one arrangement of the same parts better than another, in the units of {@link SlicingTree#worthOf}.
 *
 * @param perSecond what a second at the saw costs; 0 while only material counts
 */
record ArrangementWorth(RowTimes times, double perSecond) {
    boolean countsTime() {
        return perSecond > 0;
    }

    /** The worth of the leftover beside the narrower of two neighbours. */
    static double ofStep(long along1, long across1, long along2, long across2) {
        return across1 == across2
                ? 0
                : SlicingTree.worthOf((double) Math.abs(across1 - across2) * (across1 > across2 ? along2 : along1));
    }
}
