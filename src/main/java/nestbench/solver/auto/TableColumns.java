package nestbench.solver.auto;

import java.util.List;
import java.util.function.Predicate;
import nestbench.solver.pattern.OrderCutting;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Solution;
import nestbench.solver.staged.Staged;

/** Column generation on finer and finer tables, for as long as it keeps up with the best plan. */
final class TableColumns {
    /** It goes on to finer tables while its plan is within this share of the best. */
    private static final double HOPEFUL_ON_A_GRID = 0.012;

    /** Or within this many sheets of it, since in a short plan a single sheet is more than that share. */
    private static final double HOPEFUL_SHEETS = 1.5;

    /** It tries other roundings while within this share. */
    private static final double HOPEFUL_AT_THE_FINEST = 0.003;

    // Each is a share of the time that is left.
    private static final double SHARE_FOR_STRIPS = 0.4;
    private static final double SHARE_FOR_ANY_LAYOUTS = 0.9;

    private static final List<Long> STRIP_TABLE_SIZES = List.of(20_000L, 120_000L);
    private static final List<Long> TABLE_SIZES = List.of(400_000L, 2_500_000L);
    private static final List<Long> CIRCLE_TABLE_SIZES = List.of(20_000L, 150_000L, 1_000_000L);

    private TableColumns() {}

    /** Plain strips are priced in a moment even on a fine grid, so they give the first good plan, and show whether to go on. */
    static void generate(Search search) {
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
            OrderCutting anyLayouts =
                    new OrderCutting(AnyLayout.of(search.problem()), search.forShare(SHARE_FOR_ANY_LAYOUTS));
            anyLayouts.refine(circles ? CIRCLE_TABLE_SIZES : TABLE_SIZES, circles ? plan -> true : nearTheBest);
            anyLayouts.diversify(plan -> isWithin(HOPEFUL_AT_THE_FINEST, plan, search));
        }
    }

    private static boolean isWithin(double share, Solution plan, Search search) {
        return plan.sheets() > 0
                && plan.score().cost().doubleValue()
                        <= (1 + share)
                                * search.incumbent().best().score().cost().doubleValue();
    }
}
