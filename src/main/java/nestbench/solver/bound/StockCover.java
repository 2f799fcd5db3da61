package nestbench.solver.bound;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import nestbench.solver.problem.Supply;
import org.jspecify.annotations.Nullable;

/**
 * The least that stock can cost if it must carry a given load, where a piece of each supply carries no more than its
 * capacity. Load may be area, or any other measure of parts that a sheet can hold only so much of.
 */
public final class StockCover {
    private static final int MOST_NODES = 20_000;
    private static final int MOST_SUPPLIES_TO_BRANCH_ON = 200;

    /** @param cost in whole steps of the greatest common divisor of all costs */
    private record Carrier(BigInteger capacity, BigInteger cost, BigInteger quantity) {}

    private final List<Carrier> cheapestFirst;
    private @Nullable BigInteger least;
    private int nodes;

    private StockCover(List<Carrier> cheapestFirst) {
        this.cheapestFirst = cheapestFirst;
    }

    /** Nothing if all the stock together cannot carry the load. */
    public static Optional<BigDecimal> leastCost(
            List<Supply> supplies, BigInteger load, IntFunction<BigInteger> capacityOf) {
        BigDecimal step = commonStep(supplies.stream().map(Supply::cost).toList());
        List<Carrier> carriers = new ArrayList<>();
        BigInteger rest = load;
        for (int index = 0; index < supplies.size(); index++) {
            Supply supply = supplies.get(index);
            Carrier carrier = new Carrier(
                    capacityOf.apply(index),
                    supply.cost().divide(step).toBigIntegerExact(),
                    BigInteger.valueOf(supply.quantity()));
            if (carrier.cost().signum() == 0) {
                rest = rest.subtract(carrier.capacity().multiply(carrier.quantity()));
            } else if (carrier.capacity().signum() > 0) {
                carriers.add(carrier);
            }
        }
        carriers.sort(
                (a, b) -> a.cost().multiply(b.capacity()).compareTo(b.cost().multiply(a.capacity())));
        return Optional.ofNullable(new StockCover(carriers).solve(rest))
                .map(steps -> step.multiply(new BigDecimal(steps)));
    }

    /** The greatest amount of which all these are whole multiples. */
    public static BigDecimal commonStep(List<BigDecimal> amounts) {
        int scale = amounts.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        BigInteger divisor = amounts.stream()
                .map(amount -> amount.setScale(scale).unscaledValue())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        return divisor.signum() == 0 ? BigDecimal.ONE : new BigDecimal(divisor, scale);
    }

    private @Nullable BigInteger solve(BigInteger load) {
        if (cheapestFirst.size() <= MOST_SUPPLIES_TO_BRANCH_ON) {
            branch(0, load, BigInteger.ZERO);
            if (nodes <= MOST_NODES) {
                return least;
            }
        }
        return fractionalCost(0, load);
    }

    private void branch(int from, BigInteger load, BigInteger spent) {
        if (load.signum() <= 0) {
            least = least == null ? spent : least.min(spent);
            return;
        }
        if (from == cheapestFirst.size()) {
            return;
        }
        Carrier carrier = cheapestFirst.get(from);
        BigInteger most = carrier.quantity().min(divideUp(load, carrier.capacity()));
        for (long pieces = most.longValueExact(); pieces >= 0 && ++nodes <= MOST_NODES; pieces--) {
            BigInteger rest = load.subtract(carrier.capacity().multiply(BigInteger.valueOf(pieces)));
            BigInteger paid = spent.add(carrier.cost().multiply(BigInteger.valueOf(pieces)));
            BigInteger toPay = fractionalCost(from + 1, rest);
            if (toPay != null && (least == null || paid.add(toPay).compareTo(least) < 0)) {
                branch(from + 1, rest, paid);
            } else if (rest.signum() > 0) {
                // Still fewer of the cheapest carrier can only cost more.
                return;
            }
        }
    }

    /** The cost if part of a sheet could be bought, rounded up to a whole step; null if the load is too much. */
    private @Nullable BigInteger fractionalCost(int from, BigInteger load) {
        if (load.signum() <= 0) {
            return BigInteger.ZERO;
        }
        BigInteger rest = load;
        BigInteger cost = BigInteger.ZERO;
        for (Carrier carrier : cheapestFirst.subList(from, cheapestFirst.size())) {
            BigInteger all = carrier.capacity().multiply(carrier.quantity());
            if (all.compareTo(rest) >= 0) {
                return cost.add(divideUp(rest.multiply(carrier.cost()), carrier.capacity()));
            }
            rest = rest.subtract(all);
            cost = cost.add(carrier.cost().multiply(carrier.quantity()));
        }
        return null;
    }

    private static BigInteger divideUp(BigInteger dividend, BigInteger divisor) {
        return dividend.add(divisor).subtract(BigInteger.ONE).divide(divisor);
    }
}
