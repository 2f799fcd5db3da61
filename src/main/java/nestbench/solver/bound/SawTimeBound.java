package nestbench.solver.bound;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.model.rules.Saw;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;

/**
 * The least that the saw's time can cost. A cycle with p parts on its sheet takes a load and at least p − 1 cuts, so all of
 * them take cycles × (load − cut) + places × cut, and both counts have floors.
 */
public final class SawTimeBound {
    private SawTimeBound() {}

    /** For a plan that places every part, and whose stock costs at least so much. Zero if time has no price. */
    public static BigDecimal of(Problem problem, BigDecimal leastStockCost) {
        if (!problem.costing().pricesTime()) {
            return BigDecimal.ZERO;
        }
        Saw saw = problem.job().rules().timing();
        long book = IntStream.range(0, problem.supplies().size())
                .map(problem::bookOf)
                .max()
                .orElseThrow();

        // Parts of one size may share a place in a book, whatever their grain.
        Map<List<Long>, Long> partsBySize = problem.demands().stream()
                .collect(Collectors.groupingBy(
                        demand -> List.of(
                                Math.min(demand.length(), demand.width()), Math.max(demand.length(), demand.width())),
                        Collectors.summingLong(Demand::quantity)));
        long places = partsBySize.values().stream()
                .mapToLong(parts -> (parts + book - 1) / book)
                .sum();

        BigDecimal dearest = problem.supplies().stream()
                .map(Supply::cost)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        long sheets = dearest.signum() == 0
                ? 1
                : Math.max(
                        1,
                        leastStockCost.divide(dearest, 0, RoundingMode.CEILING).longValue());
        long cycles = (sheets + book - 1) / book;

        // Where a load is quicker than a cut, more cycles save time, so a cut is counted as no more than a load.
        BigDecimal cut = saw.cut().min(saw.load());
        return saw.priceOf(saw.load()
                .subtract(cut)
                .multiply(BigDecimal.valueOf(cycles))
                .add(cut.multiply(BigDecimal.valueOf(places))));
    }
}
