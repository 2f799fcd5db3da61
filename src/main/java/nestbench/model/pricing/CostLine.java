package nestbench.model.pricing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.function.UnaryOperator;
import nestbench.model.job.Stock;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a plan pays for.
 *
 * @param name a material, or a band; empty for the saw
 * @param stock null unless it is of that kind
 * @param quantity pieces of stock, metres or feet of band, or seconds at the saw
 * @param rate the price of a piece, of a metre or foot, or of an hour; null if there is none
 * @param amount rounded to the currency's smallest unit; 0 without a rate
 * @param weights by which the customers' orders share it
 */
public record CostLine(
        Kind kind,
        String name,
        @Nullable Stock stock,
        BigDecimal quantity,
        @Nullable BigDecimal rate,
        BigDecimal amount,
        Map<String, BigDecimal> weights) {
    /** In the order in which they are listed. */
    public enum Kind {
        STOCK,
        BAND,
        SAW
    }

    /** One order's part of it. The parts of all the orders add up to the whole, to the last coin. */
    CostLine shareOf(String order) {
        BigDecimal whole = weights.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal own = weights.getOrDefault(order, BigDecimal.ZERO);
        if (own.signum() == 0) {
            return new CostLine(
                    kind, name, stock, BigDecimal.ZERO, rate, BigDecimal.ZERO.setScale(amount.scale()), Map.of());
        }
        BigDecimal before = weights.entrySet().stream()
                .takeWhile(weight -> !weight.getKey().equals(order))
                .map(Map.Entry::getValue)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        UnaryOperator<BigDecimal> amountUpTo =
                weight -> amount.multiply(weight).divide(whole, amount.scale(), RoundingMode.HALF_UP);
        return new CostLine(
                kind,
                name,
                stock,
                quantity.multiply(own).divide(whole, MathContext.DECIMAL64),
                rate,
                amountUpTo.apply(before.add(own)).subtract(amountUpTo.apply(before)),
                Map.of(order, own));
    }
}
