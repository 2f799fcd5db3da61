package nestbench.solver.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import nestbench.solver.bsdbf.BsdbfSolver;
import nestbench.solver.pattern.LinearBound;
import nestbench.solver.pattern.OrderCutting;
import nestbench.solver.pattern.PatternClass;
import nestbench.solver.problem.Problem;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Solution;
import nestbench.solver.staged.Staged;

/**
 * The parts of the portfolio that suit only some kinds of order. Each runs once, on one core, for as long as it is getting
 * somewhere, and hands its plans and bounds to the incumbent. The core then goes back to ruin and recreate.
 */
final class Specialists {
    /** With this many parts of each size, layouts repeat, and the linear programme loses little by rounding. */
    private static final double COPIES_FOR_COLUMNS = 6;

    private static final int SHEETS_FOR_COLUMNS = 20;

    /** An order this near to filling its bound needs sheets with no waste at all, which a search for just those finds best. */
    private static final double FILL_OF_A_PERFECT_PACKING = 0.998;

    private static final int TOO_MANY_SHEETS_FOR_A_PERFECT_PACKING = 50;

    /** Column generation goes on to finer tables while its plan is within this share of the best. */
    private static final double HOPEFUL_ON_A_GRID = 0.012;

    /** Or within this many sheets of it, since in a short plan a single sheet is more than that share. */
    private static final double HOPEFUL_SHEETS = 1.5;

    /** It tries other roundings while within this share. */
    private static final double HOPEFUL_AT_THE_FINEST = 0.003;

    // Each is a share of the time that is left when that specialist starts.
    private static final double SHARE_FOR_PERFECT_PACKING = 0.5;
    private static final double SHARE_FOR_BOUND = 0.4;
    private static final double SHARE_FOR_STRIPS = 0.4;
    private static final double SHARE_FOR_ANY_LAYOUTS = 0.9;
    private static final double SHARE_FOR_BOUND_AFTER_COLUMNS = 0.3;

    private static final List<Long> STRIP_TABLE_SIZES = List.of(20_000L, 120_000L);
    private static final List<Long> TABLE_SIZES = List.of(400_000L, 2_500_000L);
    private static final List<Long> CIRCLE_TABLE_SIZES = List.of(20_000L, 150_000L, 1_000_000L);

    private Specialists() {}

    /** Whether column generation should have the first word, since its plans repeat their layouts and others do not. */
    private static boolean isVolume(Solution start) {
        Problem problem = start.problem();
        return problem.hasCircles()
                || (problem.partCount()
                                >= COPIES_FOR_COLUMNS * problem.demands().size()
                        && start.sheets() >= SHEETS_FOR_COLUMNS);
    }

    static List<Runnable> suitedTo(Search whole) {
        Search search = new Search(whole.incumbent(), whole.termination(), whole.seed(), 1);
        PatternClass layouts = AnyLayout.of(search.problem());
        List<Runnable> specialists = new ArrayList<>();
        if (isVolume(search.incumbent().best())) {
            specialists.add(() -> generateColumns(search, layouts));
        } else {
            specialists.add(() -> new LinearBound(layouts, search.forShare(SHARE_FOR_BOUND)).run());
        }
        if (isPerfectPacking(search)) {
            specialists.add(0, () -> BsdbfSolver.sweep(search.forShare(SHARE_FOR_PERFECT_PACKING)));
        }
        return specialists;
    }

    /** Plain strips are priced in a moment even on a fine grid, so they give the first good plan, and show whether to go on. */
    private static void generateColumns(Search search, PatternClass layouts) {
        boolean circles = search.problem().hasCircles();
        Predicate<Solution> nearTheBest = plan -> isWithin(
                Math.max(
                        HOPEFUL_ON_A_GRID,
                        HOPEFUL_SHEETS / search.incumbent().best().sheets()),
                plan,
                search);
        OrderCutting strips = new OrderCutting(Staged.TWO_STAGE, search.forShare(SHARE_FOR_STRIPS));
        if (!circles) {
            strips.refine(STRIP_TABLE_SIZES, plan -> true);
        }
        if (circles || nearTheBest.test(strips.best())) {
            OrderCutting anyLayouts = new OrderCutting(layouts, search.forShare(SHARE_FOR_ANY_LAYOUTS));
            anyLayouts.refine(circles ? CIRCLE_TABLE_SIZES : TABLE_SIZES, circles ? plan -> true : nearTheBest);
            anyLayouts.diversify(plan -> isWithin(HOPEFUL_AT_THE_FINEST, plan, search));
        }
        new LinearBound(layouts, search.forShare(SHARE_FOR_BOUND_AFTER_COLUMNS)).run();
    }

    private static boolean isWithin(double share, Solution plan, Search search) {
        return plan.sheets() > 0
                && plan.score().cost().doubleValue()
                        <= (1 + share)
                                * search.incumbent().best().score().cost().doubleValue();
    }

    private static boolean isPerfectPacking(Search search) {
        Problem problem = search.problem();
        double sheets = problem.demands().stream()
                        .mapToDouble(demand -> demand.area() * demand.quantity())
                        .sum()
                / problem.supply(0).area();
        return problem.supplies().size() == 1
                && !problem.hasCircles()
                && sheets / Math.ceil(sheets - 1e-9) >= FILL_OF_A_PERFECT_PACKING
                && sheets < TOO_MANY_SHEETS_FOR_A_PERFECT_PACKING;
    }
}
