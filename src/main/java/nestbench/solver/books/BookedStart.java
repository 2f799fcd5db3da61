package nestbench.solver.books;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import nestbench.solver.greedy.QuickPlan;
import nestbench.solver.problem.Problem;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;

/**
 * A quick plan in books. The greedy pass plans the quantities divided by the book, and its good layouts are cut a book at a
 * time. The rest is planned in the same way with smaller books.
 */
final class BookedStart {
    /** A layout is good if it is this full, as a share of the fullest. Which gives the best plan depends on the price of time. */
    private static final List<Double> THRESHOLDS = List.of(0.0, 0.7, 0.85, 0.92);

    private BookedStart() {}

    /** One plan for each threshold, and each way of making the books smaller. */
    static Stream<Solution> plans(Problem problem, int book) {
        return Stream.<IntUnaryOperator>of(sheets -> sheets / 2, sheets -> Math.min(sheets - 1, sheets * 3 / 4))
                .flatMap(smaller -> THRESHOLDS.stream().map(threshold -> plan(problem, book, smaller, threshold)));
    }

    private static Solution plan(Problem problem, int book, IntUnaryOperator smaller, double threshold) {
        Solution plan = Solution.empty(problem);
        double fullest = 0;
        for (int size = book; size > 1; size = smaller.applyAsInt(size)) {
            int sheets = size;
            int[] wanted = plan.wanted();
            int[] spare = plan.spare();
            Solution share = QuickPlan.of(problem.ignoringTime()
                    .withQuantities(demand -> wanted[demand] / sheets, supply -> spare[supply] / sheets));
            fullest =
                    share.counts().keySet().stream().mapToDouble(Pattern::fill).reduce(fullest, Math::max);
            Map<Pattern, Integer> good = new LinkedHashMap<>(share.counts());
            double least = threshold * fullest;
            good.keySet().removeIf(pattern -> pattern.fill() < least);
            plan = plan.plus(new Solution(problem, good), sheets);
        }
        return QuickPlan.complete(plan);
    }
}
