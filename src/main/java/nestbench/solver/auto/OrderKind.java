package nestbench.solver.auto;

import nestbench.solver.problem.Problem;
import nestbench.solver.solution.Solution;
import nestbench.solver.staged.Staged;

/** The kinds of order on which different searches win. */
enum OrderKind {
    /** Many parts of each size, which tables can price; or any circles. */
    LARGE_PARTS_IN_VOLUME,
    SMALL_PARTS_IN_VOLUME,
    /** Too many sizes, or too few parts of each, for a linear programme. */
    MANY_SIZES,
    /** A few sheets, from a choice of sizes. */
    MIXED_STOCK,
    MIXED_STOCK_OF_SMALL_PARTS,
    /** A few sheets of one size. */
    MANY_PARTS_A_SHEET,
    FEW_PARTS;

    /** With this many parts of each size, layouts repeat, and the linear programme loses little by rounding. */
    private static final double COPIES_IN_VOLUME = 6;

    private static final int SHEETS_IN_VOLUME = 20;
    private static final int MOST_SIZES_IN_VOLUME = 250;
    private static final long CELLS_IN_A_SMALL_TABLE = 20_000;
    private static final int MOST_OF_FEW_SHEETS = 40;
    private static final int MOST_OF_FEW_PARTS = 120;

    // Parts on a sheet.
    private static final double MOST_IF_LARGE = 4.5;
    private static final double LEAST_IF_SMALL = 18;

    static OrderKind of(Solution start) {
        Problem problem = start.problem();
        int sizes = problem.demands().size();
        double partsASheet = (double) start.parts() / Math.max(1, start.sheets());
        if (problem.hasCircles()) {
            return LARGE_PARTS_IN_VOLUME;
        }
        if (problem.partCount() >= COPIES_IN_VOLUME * sizes
                && start.sheets() >= SHEETS_IN_VOLUME
                && sizes <= MOST_SIZES_IN_VOLUME) {
            return partsASheet <= MOST_IF_LARGE || Staged.EXACT.isExactWithin(problem, CELLS_IN_A_SMALL_TABLE)
                    ? LARGE_PARTS_IN_VOLUME
                    : SMALL_PARTS_IN_VOLUME;
        }
        boolean fewSheets = start.sheets() <= MOST_OF_FEW_SHEETS;
        if (fewSheets && StockMixes.applyTo(problem)) {
            return partsASheet >= LEAST_IF_SMALL ? MIXED_STOCK_OF_SMALL_PARTS : MIXED_STOCK;
        }
        if (fewSheets && partsASheet >= 15) {
            return MANY_PARTS_A_SHEET;
        }
        return problem.partCount() <= MOST_OF_FEW_PARTS ? FEW_PARTS : MANY_SIZES;
    }
}
