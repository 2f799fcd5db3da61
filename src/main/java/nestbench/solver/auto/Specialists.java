package nestbench.solver.auto;
import java.util.ArrayList;
import nestbench.solver.bsdbf.BsdbfSolver;
import nestbench.solver.pattern.LinearBound;
import java.util.List;
import nestbench.solver.pattern.OrderCutting;
import nestbench.solver.pattern.PatternClass;
import nestbench.solver.Problem;
import nestbench.solver.Search;
import nestbench.solver.Solution;

/**
 * The parts of the portfolio that suit only some kinds of order. Each runs once, on one core, for as long as it is getting
 * somewhere, and hands its plans and bounds to the incumbent. The core then goes back to ruin and recreate.
 */
final class Specialists {
    /** With this many parts of each size, layouts repeat, and the linear programme loses little by rounding. */
    private static final double COPIES_FOR_COLUMNS = 6;

    private static final int SHEETS_FOR_COLUMNS = 20;

    /** An order this near to filling its bound needs sheets with no waste at all, which a search for just those finds best. */
    private static final double FILL_OF_A_JIGSAW = 0.998;

    /** Column generation goes on to finer tables if its plan is within this share of the best, and otherwise stops at the next. */
    private static final double HOPEFUL_ON_A_GRID = 0.03;

    private static final double HOPEFUL_AT_THE_FINEST = 0.003;

    private Specialists() {}

    /** Whether column generation should have the first word, since its plans repeat their layouts and others do not. */
    static boolean isVolume(Solution start) {
        Problem problem = start.problem();
        return problem.hasCircles() || (problem.partCount() >= COPIES_FOR_COLUMNS * problem.demands().size() && start.sheets() >= SHEETS_FOR_COLUMNS);
    }

    static List<Runnable> suitedTo(Search whole) {
        Search search = new Search(whole.incumbent(), whole.allowance(), whole.seed(), 1);
        PatternClass layouts = AnyLayout.of(search.problem());
        List<Runnable> specialists = new ArrayList<>();
        if (isVolume(search.incumbent().best())) {
            specialists.add(() -> new OrderCutting(layouts, portion(search, 0.8)).runWhile((plan, finest) -> isHopeful(plan, finest, search.incumbent().best())));
        } else {
            specialists.add(() -> new LinearBound(layouts, portion(search, 0.4)).run());
        }
        if (isJigsaw(search)) {
            specialists.add(0, () -> BsdbfSolver.sweep(portion(search, 0.5)));
        }
        return specialists;
    }

    private static boolean isHopeful(Solution plan, boolean finest, Solution best) {
        double allowed = Math.max(finest ? HOPEFUL_AT_THE_FINEST : HOPEFUL_ON_A_GRID, finest ? 0 : 1.5 / best.sheets());
        return plan.score().cost().doubleValue() <= (1 + allowed) * best.score().cost().doubleValue();
    }

    private static boolean isJigsaw(Search search) {
        Problem problem = search.problem();
        double sheets = problem.demands().stream().mapToDouble(demand -> demand.area() * demand.quantity()).sum() / problem.supply(0).area();
        return problem.supplies().size() == 1 && !problem.hasCircles() && sheets / Math.ceil(sheets - 1e-9) >= FILL_OF_A_JIGSAW && sheets < 50;
    }

    private static Search portion(Search search, double share) {
        return search.within(search.allowance().portion(share));
    }
}
