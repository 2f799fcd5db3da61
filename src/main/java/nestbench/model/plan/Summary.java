package nestbench.model.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Stock;
import nestbench.model.rules.Saw;
import org.jspecify.annotations.Nullable;

/**
 * A plan's figures.
 *
 * @param sheets new sheets only
 * @param sawSeconds null if the job names no saw
 * @param totalCost the cost, and that time at the saw's rate; null likewise
 * @param utilisation part area over the whole area of the stock used
 * @param bound proved: no plan costs less in all (order) or is worth more (fill); null if unknown or parts are unplaced
 * @param notes what the method has to tell the planner, a sentence or two each
 */
public record Summary(
        long sheets,
        long remnants,
        BigDecimal cost,
        @Nullable BigDecimal sawSeconds,
        @Nullable BigDecimal totalCost,
        BigDecimal value,
        double utilisation,
        @Nullable BigDecimal bound,
        boolean optimal,
        double seconds,
        List<String> notes) {
    /** Each material's bound has the price of its time and of its last sheet rounded by itself. */
    private static final BigDecimal ROUNDING_OF_PRICES = new BigDecimal("0.0005");

    public Summary {
        notes = List.copyOf(notes);
    }

    public static Summary of(
            Job job, List<Layout> layouts, @Nullable BigDecimal bound, double seconds, List<String> notes) {
        Map<String, Stock> stockById = job.stockById();
        Map<String, Long> made = new HashMap<>();
        long sheets = 0;
        long remnants = 0;
        BigDecimal cost = BigDecimal.ZERO;
        double stockArea = 0;
        for (Layout layout : layouts) {
            Stock stock = requireNonNull(stockById.get(layout.stock()));
            sheets += stock.isRemnant() ? 0 : layout.count();
            remnants += stock.isRemnant() ? layout.count() : 0;
            cost = cost.add(stock.price().multiply(BigDecimal.valueOf(layout.count())));
            stockArea += stock.size().area().doubleValue() * layout.count();
            layout.parts().forEach(part -> made.merge(part.item(), (long) layout.count(), Long::sum));
        }
        cost = cost.subtract(LengthCharge.credit(job, layouts));
        BigDecimal value = BigDecimal.ZERO;
        double partArea = 0;
        for (Item item : job.items()) {
            long count = made.getOrDefault(item.id(), 0L);
            value = value.add(item.worth().multiply(BigDecimal.valueOf(count)));
            partArea += item.shape().area().doubleValue() * count;
        }
        Saw saw = job.rules().saw();
        BigDecimal sawSeconds = saw == null ? null : SawTime.of(job, layouts).seconds();
        BigDecimal totalCost = saw == null ? null : cost.add(saw.priceOf(requireNonNull(sawSeconds)));
        BigDecimal objective = job.goal() == Goal.FILL ? value : Objects.requireNonNullElse(totalCost, cost);
        boolean optimal = bound != null
                && bound.subtract(objective)
                                .abs()
                                .compareTo(
                                        job.rules().pricesTime() || MachineRule.CHARGE.isUsedBy(job)
                                                ? ROUNDING_OF_PRICES
                                                : BigDecimal.ZERO)
                        <= 0;
        return new Summary(
                sheets,
                remnants,
                cost,
                sawSeconds,
                totalCost,
                value,
                stockArea == 0 ? 0 : partArea / stockArea,
                optimal ? objective : bound,
                optimal,
                seconds,
                notes);
    }

    /** What an order is judged by: the cost, with the saw's time if that has a price. */
    public BigDecimal costInAll() {
        return totalCost == null ? cost : totalCost;
    }
}
