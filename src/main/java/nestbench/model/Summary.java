package nestbench.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plan's figures.
 *
 * @param sheets new sheets only
 * @param utilisation part area over the whole area of the stock used
 * @param bound proved: no plan costs less (order) or is worth more (fill); null if unknown or parts are unplaced
 * @param notes what the method has to tell the planner, a sentence or two each
 */
public record Summary(
        long sheets,
        long remnants,
        BigDecimal cost,
        BigDecimal value,
        double utilisation,
        @Nullable BigDecimal bound,
        boolean optimal,
        double seconds,
        List<String> notes) {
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
        BigDecimal value = BigDecimal.ZERO;
        double partArea = 0;
        for (Item item : job.items()) {
            long count = made.getOrDefault(item.id(), 0L);
            value = value.add(item.worth().multiply(BigDecimal.valueOf(count)));
            partArea += item.shape().area().doubleValue() * count;
        }
        boolean optimal = bound != null && bound.compareTo(job.goal() == Goal.FILL ? value : cost) == 0;
        return new Summary(
                sheets,
                remnants,
                cost,
                value,
                stockArea == 0 ? 0 : partArea / stockArea,
                bound,
                optimal,
                seconds,
                notes);
    }
}
