package nestbench.solver.assignment;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.search.OutOfTime;
import nestbench.solver.search.Search;
import nestbench.solver.search.Termination;
import nestbench.solver.solution.Solution;

/**
 * Tries every way to share a small order's parts among one sheet fewer than the best plan has. If there is none, that plan
 * is the best. Unlike the linear bound it keeps to the quantities, which is what decides an order of a few sheets.
 */
public final class AssignmentBound {
    /** With more, it would hardly ever come to an end. */
    private static final int MOST_PARTS = 48;

    /** The work on a sheet doubles with each part, so further ones are only taken to need their area. */
    private static final int MOST_PARTS_LAID_OUT = 11;

    private static final long MOST_WORK = 3_000_000;
    private static final int WORK_A_STEP = 64;

    private final Termination termination;
    private final List<Demand> parts;
    private final PartSets sets;
    private final long[] onSheet;
    private final double[] room;
    private long work;

    private AssignmentBound(Problem problem, int sheets, Termination termination) {
        this.termination = termination.until(() -> work > MOST_WORK);
        parts = problem.demands().stream()
                .sorted(Comparator.comparingDouble(demand -> -demand.area()))
                .flatMap(demand -> Collections.nCopies(demand.quantity(), demand).stream())
                .toList();
        sets = new PartSets(parts, problem.supply(0), this::countWork);
        onSheet = new long[sheets];
        room = new double[sheets];
        // A shade more than there is, so that rounding cannot refuse parts that just fill a sheet.
        Arrays.fill(room, problem.supply(0).area() * (1 + 1e-9));
    }

    /** For an order of rectangles from one size of stock; otherwise it does nothing. */
    public static void prove(Search search) {
        Problem problem = search.problem();
        Solution best = search.incumbent().best();
        if (problem.supplies().size() > 1
                || problem.hasCircles()
                || !best.placesEverything()
                || best.sheets() == 0
                || best.parts() > MOST_PARTS) {
            return;
        }
        if (!mayFit(problem, best.sheets() - 1, search.termination())) {
            search.incumbent().prove(problem.supply(0).cost().multiply(BigDecimal.valueOf(best.sheets())));
        }
    }

    /** False only if the order cannot be cut from so many sheets. */
    public static boolean mayFit(Problem problem, int sheets, Termination termination) {
        try {
            return new AssignmentBound(problem, sheets, termination).canShare(0, 0);
        } catch (OutOfTime e) {
            return true;
        }
    }

    /** @param firstSheet equal parts go to the sheets in order, since their other orders give nothing new */
    private boolean canShare(int part, int firstSheet) {
        if (part == parts.size()) {
            return true;
        }
        countWork();
        double area = parts.get(part).area();
        boolean nextIsEqual = part + 1 < parts.size() && parts.get(part + 1).equals(parts.get(part));
        for (int sheet = firstSheet; sheet < onSheet.length && (sheet == 0 || onSheet[sheet - 1] != 0); sheet++) {
            long before = onSheet[sheet];
            double roomBefore = room[sheet];
            long after = Long.bitCount(before) < MOST_PARTS_LAID_OUT ? before | 1L << part : before;
            if (area <= roomBefore && sets.fits(after)) {
                onSheet[sheet] = after;
                room[sheet] = roomBefore - area;
                if (canShare(part + 1, nextIsEqual ? sheet : 0)) {
                    return true;
                }
                onSheet[sheet] = before;
                room[sheet] = roomBefore;
            }
        }
        return false;
    }

    private void countWork() {
        if (++work % WORK_A_STEP == 0) {
            termination.spend(1);
            termination.requireTime();
        }
    }
}
