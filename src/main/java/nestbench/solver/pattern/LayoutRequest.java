package nestbench.solver.pattern;

import java.util.Comparator;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.search.Termination;

/**
 * A call for the most valuable layout of one sheet.
 *
 * @param points what one part of each demand is worth; see {@link Points}
 * @param available the most of each demand that the layout may hold
 * @param floor layouts worth less than this are of no interest, which lets a table skip much of its work
 * @param cells about how large a table may be; if the true sizes need more, a coarser grid is used
 */
public record LayoutRequest(
        Problem problem,
        int supply,
        int[] points,
        int[] available,
        int floor,
        long cells,
        Termination termination,
        int threads) {
    /** The most cells in any table: 64 MB. */
    static final long MOST_CELLS = 16_000_000;

    public Supply sheet() {
        return problem.supply(supply);
    }

    /** Orders demands by their points for the room that they take, for a table that cannot hold them all. */
    public Comparator<Integer> richestFirst() {
        return Comparator.comparingDouble(
                demand -> -points[demand] / problem.demand(demand).area());
    }

    /** Whether a layout could gain by holding this demand. */
    public boolean wants(int demand) {
        return points[demand] > 0
                && available[demand] > 0
                && problem.demand(demand).fits(sheet());
    }
}
