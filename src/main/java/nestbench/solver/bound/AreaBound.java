package nestbench.solver.bound;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nestbench.model.job.Goal;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;

/** The bounds that follow from area alone: parts cannot take more room than the stock offers. */
public final class AreaBound {
    private AreaBound() {}

    /** The least cost of an order or the most value of a fill; nothing if the stock is too little for the order. */
    public static Optional<BigDecimal> of(Problem problem) {
        return problem.goal() == Goal.FILL ? Optional.of(mostValue(problem)) : leastCost(problem);
    }

    private static Optional<BigDecimal> leastCost(Problem problem) {
        BigInteger load = problem.demands().stream()
                .map(demand -> area(demand).multiply(BigInteger.valueOf(demand.quantity())))
                .reduce(BigInteger.ZERO, BigInteger::add);
        return StockCover.leastCost(problem.supplies(), load, supply -> area(problem.supply(supply)));
    }

    /** Pours the parts in, richest first, and rounds down to a value that parts can add up to. */
    private static BigDecimal mostValue(Problem problem) {
        List<Demand> richestFirst = new ArrayList<>(problem.demands());
        richestFirst.sort((a, b) ->
                b.gain().multiply(new BigDecimal(area(a))).compareTo(a.gain().multiply(new BigDecimal(area(b)))));
        BigDecimal step =
                StockCover.commonStep(richestFirst.stream().map(Demand::gain).toList());
        BigInteger room = area(problem.supply(0));
        BigInteger steps = BigInteger.ZERO;
        for (Demand demand : richestFirst) {
            BigInteger poured = room.min(area(demand).multiply(BigInteger.valueOf(demand.quantity())));
            steps = steps.add(demand.gain()
                    .divide(step)
                    .toBigIntegerExact()
                    .multiply(poured)
                    .divide(area(demand)));
            room = room.subtract(poured);
        }
        return step.multiply(new BigDecimal(steps));
    }

    private static BigInteger area(Demand demand) {
        return BigInteger.valueOf(demand.footprint().length())
                .multiply(BigInteger.valueOf(demand.footprint().width()));
    }

    private static BigInteger area(Supply supply) {
        return BigInteger.valueOf(supply.length()).multiply(BigInteger.valueOf(supply.width()));
    }
}
