package nestbench.model.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.rules.Charge;
import nestbench.model.rules.Rules;

/** What a plan is not charged for under {@link Charge#LENGTH}: the length beyond the parts on each material's last sheet. */
public final class LengthCharge {
    private LengthCharge() {}

    /** What comes off the price of the stock that these sound layouts use. */
    public static BigDecimal credit(Job job, List<Layout> layouts) {
        Map<String, Stock> stockById = job.stockById();
        BigDecimal credit = BigDecimal.ZERO;
        for (int index : lastLayouts(job, layouts)) {
            Stock stock = requireNonNull(stockById.get(layouts.get(index).stock()));
            credit = credit.add(credit(stock, usedLength(layouts.get(index), stock, job.rules())));
        }
        return credit;
    }

    /** The indexes of the layouts whose last sheet is charged by length. */
    public static Set<Integer> lastLayouts(Job job, List<Layout> layouts) {
        if (job.rules().machine().charge() != Charge.LENGTH) {
            return Set.of();
        }
        Map<String, Stock> stockById = job.stockById();
        Map<String, Integer> last = new HashMap<>();
        for (int index = 0; index < layouts.size(); index++) {
            last.put(requireNonNull(stockById.get(layouts.get(index).stock())).material(), index);
        }
        return Set.copyOf(last.values());
    }

    /** Up to the first cut across the whole width that has no part beyond it; the whole length if there is none. */
    public static long usedLength(Layout layout, Stock stock, Rules rules) {
        Rect usable = stock.usable(rules);
        long reach = layout.parts().stream()
                .mapToLong(part -> part.bounds().end(Axis.X))
                .max()
                .orElse(0);
        return layout.cuts().stream()
                .filter(cut -> cut.axis() == Axis.X && cut.to() - cut.from() == usable.width() && cut.at() >= reach)
                .mapToLong(Cut::at)
                .min()
                .orElse(stock.size().length());
    }

    /** The worth of what lies beyond a length. */
    public static BigDecimal credit(Stock stock, long usedLength) {
        long length = stock.size().length();
        return stock.price()
                .multiply(BigDecimal.valueOf(length - usedLength))
                .divide(BigDecimal.valueOf(length), Lengths.PLACES, RoundingMode.HALF_EVEN);
    }
}
