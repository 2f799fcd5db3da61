package nestbench.model.figures;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.LengthCharge;
import nestbench.model.plan.Plan;

/**
 * A material's last sheet, of which a plan pays for only a length.
 *
 * @param layout the index of the layout whose last sheet it is
 */
public record ChargedSheet(int layout, Stock stock, long length) {
    /** In cutting order. A sheet that is used to its end is not among them. */
    public static List<ChargedSheet> of(Plan plan) {
        Set<Integer> last = LengthCharge.lastLayouts(plan.job(), plan.layouts());
        Map<String, Stock> stockById = last.isEmpty() ? Map.of() : plan.job().stockById();
        return last.stream()
                .sorted()
                .map(index -> {
                    Layout layout = plan.layouts().get(index);
                    Stock stock = requireNonNull(stockById.get(layout.stock()));
                    return new ChargedSheet(
                            index,
                            stock,
                            LengthCharge.usedLength(layout, stock, plan.job().rules()));
                })
                .filter(sheet -> sheet.lengthLeft() > 0)
                .toList();
    }

    /** What a plan pays for each stock that it uses, in the order of cutting. These add up to its cost. */
    public static Map<Stock, BigDecimal> costsOf(Plan plan) {
        Map<Stock, BigDecimal> costs = new LinkedHashMap<>();
        plan.stockUsed()
                .forEach((stock, pieces) -> costs.put(stock, stock.price().multiply(BigDecimal.valueOf(pieces))));
        of(plan).forEach(sheet ->
                costs.merge(sheet.stock, LengthCharge.credit(sheet.stock, sheet.length), BigDecimal::subtract));
        return costs;
    }

    public long lengthLeft() {
        return stock.size().length() - length;
    }
}
