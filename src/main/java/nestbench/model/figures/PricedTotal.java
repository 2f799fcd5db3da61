package nestbench.model.figures;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Map;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import org.jspecify.annotations.Nullable;

/**
 * A plan's cost or value, with money and area kept apart. {@link Summary} adds the two, since whatever has no price counts as
 * its area; that ranks plans, but is no figure for people.
 *
 * @param money of what has a price; null if nothing has
 * @param unpriced how many sheets or parts have none
 * @param unpricedArea theirs, in square units
 */
public record PricedTotal(@Nullable BigDecimal money, long unpriced, BigDecimal unpricedArea) {
    private static final PricedTotal NOTHING = new PricedTotal(null, 0, BigDecimal.ZERO);

    /** Of the stock that the plan uses. A remnant with no price is free. */
    public static PricedTotal costOf(Plan plan) {
        PricedTotal total = NOTHING;
        Map<Stock, BigDecimal> costs = ChargedSheet.costsOf(plan);
        for (Map.Entry<Stock, Long> used : plan.stockUsed().entrySet()) {
            Stock stock = used.getKey();
            if (stock.cost() != null || !stock.isRemnant()) {
                total = total.plus(stock.cost() != null, requireNonNull(costs.get(stock)), used.getValue());
            }
        }
        return total;
    }

    /** Of the parts that the plan cuts. */
    public static PricedTotal valueOf(Plan plan) {
        Map<String, Item> items = plan.job().itemsById();
        PricedTotal total = NOTHING;
        for (Layout layout : plan.layouts()) {
            for (Map.Entry<String, Integer> made : layout.yieldPerSheet().entrySet()) {
                Item item = requireNonNull(items.get(made.getKey()));
                long pieces = (long) made.getValue() * layout.count();
                total = total.plus(item.value() != null, item.worth().multiply(BigDecimal.valueOf(pieces)), pieces);
            }
        }
        return total;
    }

    /** What the plan's goal is judged by. */
    public static PricedTotal objectiveOf(Plan plan) {
        return plan.job().goal() == Goal.FILL ? valueOf(plan) : costOf(plan);
    }

    public BigDecimal moneyOrZero() {
        return money == null ? BigDecimal.ZERO : money;
    }

    private PricedTotal plus(boolean isMoney, BigDecimal amount, long pieces) {
        return isMoney
                ? new PricedTotal(moneyOrZero().add(amount), unpriced, unpricedArea)
                : new PricedTotal(money, unpriced + pieces, unpricedArea.add(amount));
    }
}
