package nestbench.solver.recreate;

/**
 * What makes one arrangement of the same parts better than another, in the units of {@link SlicingTree#worthOf}.
 *
 * @param nuisance the cost of one trimming cut or one turn of the panel, and the reward for two equal pieces side by side;
 *     0 while only material counts
 */
record ArrangementWorth(double nuisance) {
    /** The worth of the leftover beside the narrower of two neighbours. */
    double ofStep(long along1, long across1, long along2, long across2) {
        if (across1 == across2) {
            return 0;
        }
        return SlicingTree.worthOf((double) Math.abs(across1 - across2) * (across1 > across2 ? along2 : along1))
                - nuisance;
    }

    /** The worth of putting a piece first in a row, or next to a lone piece, which starts a new row. */
    double ofNeighbour(boolean startsRow, boolean equalPieces) {
        return (equalPieces ? nuisance : 0) - (startsRow ? nuisance : 0);
    }
}
