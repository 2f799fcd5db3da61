package nestbench.solver.greedy;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import nestbench.solver.ordered.OrderedSearch;
import nestbench.solver.problem.Problem;
import nestbench.solver.solution.Solution;

/** Completes a solution at once, in a way that the machine can cut. */
public final class QuickPlan {
    private QuickPlan() {}

    public static Solution of(Problem problem) {
        return complete(Solution.empty(problem));
    }

    /** Adds what the partial solution lacks, on the stock that it leaves spare. */
    public static Solution complete(Solution partial) {
        return complete(partial, Greedy::complete);
    }

    /** The same, with a greedy rule that is used if the machine can cut what it gives. */
    public static Solution complete(Solution partial, UnaryOperator<Solution> greedy) {
        Problem problem = partial.problem();
        if (partial.placesEverything()) {
            return partial;
        }
        int[] wanted = partial.wanted();
        int[] spare = partial.spare();
        boolean hasFlawedStock = IntStream.range(0, spare.length)
                .anyMatch(supply -> spare[supply] > 0 && problem.supply(supply).hasDefects());
        if (!hasFlawedStock && !problem.fixesCuttingOrder()) {
            Solution plain = greedy.apply(partial);
            if (plain.isCuttable()) {
                return plain;
            }
        }
        return partial.sheets() == 0
                ? OrderedSearch.start(problem)
                : partial.plus(
                        OrderedSearch.start(problem.withQuantities(demand -> wanted[demand], supply -> spare[supply])),
                        1);
    }
}
