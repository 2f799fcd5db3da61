package nestbench.solver.ordered;

import java.util.function.IntPredicate;

/**
 * What sets one search apart from another.
 *
 * @param wantedStock the supplies to take where the rules leave a choice
 * @param bonus how strongly it puts hard parts and long racks first; 1 suits an order with the usual waste
 * @param difficulty for each demand, the share of its area that it is worth besides
 */
record Strategy(IntPredicate wantedStock, double bonus, double[] difficulty) {
    static Strategy usual(OrderedProblem problem) {
        return new Strategy(supply -> true, 1, new double[problem.area.length]);
    }
}
