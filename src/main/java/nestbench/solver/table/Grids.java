package nestbench.solver.table;

import nestbench.solver.problem.Problem;

/** Chooses the coarser grid on which a table fits. */
final class Grids {
    private static final long[] ROUND_NUMBERS = {1, 2, 3, 4, 5, 8};

    private Grids() {}

    /** The next grid that is near a round number in the job's unit, such as 2 mm: shops' sizes lose least on those. */
    static long roundGridOfAtLeast(Problem problem, long least) {
        for (long decade = 1; ; decade *= 10) {
            for (long digit : ROUND_NUMBERS) {
                if (digit * decade / problem.grid() >= least) {
                    return digit * decade / problem.grid();
                }
            }
        }
    }
}
