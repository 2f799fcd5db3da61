package nestbench.drawing.quote;

import nestbench.model.plan.Plan;
import nestbench.model.pricing.Quote;
import nestbench.model.pricing.Shop;
import org.jspecify.annotations.Nullable;

/**
 * Whose quote it is, and how much it tells.
 *
 * @param breakdown whether it lists the stock, the bands, the saw and the markup, or only the price
 * @param order one customer's order, or null for the whole job
 */
public record QuoteOptions(
        Shop shop, boolean breakdown, @Nullable String order) {
    public static final QuoteOptions USUAL = new QuoteOptions(Shop.UNNAMED, true, null);

    public Quote of(Plan plan) {
        return Quote.of(plan, shop, order);
    }
}
