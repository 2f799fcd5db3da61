package nestbench.drawing;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import nestbench.model.Goal;
import nestbench.model.Job;
import nestbench.model.Numbers;
import nestbench.model.Plan;
import nestbench.model.Stock;
import nestbench.model.Summary;
import nestbench.model.Unit;
import org.jspecify.annotations.Nullable;

/** What a plan costs or is worth, in money or in area, and how near the best possible it is, in words. */
public final class Worth {
    private Worth() {}

    /** The cost of an order, or the value of a fill. */
    public static String objective(Plan plan) {
        return plan.job().goal() == Goal.FILL
                ? value(plan.job(), plan.summary().value())
                : cost(plan.job(), plan.summary().cost());
    }

    /** Sheets with no price cost their area, which reads better in square metres or feet than as a bare number. */
    public static String cost(Job job, BigDecimal cost) {
        return job.stock().stream().anyMatch(stock -> stock.cost() != null)
                ? Numbers.amount(cost)
                : area(job.unit(), cost);
    }

    public static String value(Job job, BigDecimal value) {
        return job.items().stream().anyMatch(item -> item.value() != null)
                ? Numbers.amount(value)
                : area(job.unit(), value);
    }

    /** What the bound proves of the plan, or empty text if there is none. */
    public static String proof(Plan plan) {
        Summary summary = plan.summary();
        BigDecimal bound = summary.bound();
        if (bound == null) {
            return "";
        }
        if (plan.job().goal() == Goal.FILL) {
            return summary.optimal()
                    ? tr("Optimal: no layout can be worth more")
                    : tr("No layout can be worth more than {0}", value(plan.job(), bound));
        }
        BigDecimal sheetPrice = priceOfEverySheet(plan.job());
        if (summary.optimal()) {
            return sheetPrice == null
                    ? tr("Optimal: no plan can cost less")
                    : tr("Optimal: no plan can use fewer sheets");
        }
        BigDecimal gap = summary.cost().subtract(bound);
        if (sheetPrice != null) {
            return tr(
                    "At most {0} above the best possible",
                    Numbers.counted(
                            gap.divide(sheetPrice, 0, RoundingMode.CEILING).longValue(), "sheet"));
        }
        return tr(
                "At most {0}% could be saved: no plan can cost less than {1}",
                gap.movePointRight(2).divide(summary.cost(), 1, RoundingMode.CEILING), cost(plan.job(), bound));
    }

    /** If all sheets cost the same and remnants nothing, cost can be told in sheets; otherwise null. */
    private static @Nullable BigDecimal priceOfEverySheet(Job job) {
        NavigableSet<BigDecimal> prices =
                job.sheets().stream().map(Stock::price).collect(Collectors.toCollection(TreeSet::new));
        boolean freeRemnants =
                job.remnants().stream().allMatch(remnant -> remnant.price().signum() == 0);
        return prices.size() == 1 && prices.first().signum() > 0 && freeRemnants ? prices.first() : null;
    }

    /** In square metres or feet, unless it is tiny. */
    public static String area(Unit unit, BigDecimal squareUnits) {
        double large = squareUnits.doubleValue()
                / switch (unit) {
                    case MM -> 1e6;
                    case CM -> 1e4;
                    case IN -> 144;
                };
        return large < 0.1
                ? Numbers.amount(squareUnits) + " " + unit.symbol() + "²"
                : String.format(Locale.ROOT, "%,.2f %s", large, unit == Unit.IN ? "ft²" : "m²");
    }
}
