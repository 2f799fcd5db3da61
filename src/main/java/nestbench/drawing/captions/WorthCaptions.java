package nestbench.drawing.captions;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.figures.PricedTotal;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Stock;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import nestbench.words.LocalNumbers;
import org.jspecify.annotations.Nullable;

/** What a plan costs or is worth, in money or in area, and how near the best possible it is, in words. */
public final class WorthCaptions {
    private WorthCaptions() {}

    /** The cost of an order, or the value of a fill. Where nothing has a price, it is an area. */
    public static String objective(Plan plan) {
        PricedTotal total = PricedTotal.objectiveOf(plan);
        if (total.unpriced() == 0) {
            return LocalNumbers.amount(total.moneyOrZero());
        }
        if (total.money() == null) {
            return area(plan.job().unit(), total.unpricedArea());
        }
        return plan.job().goal() == Goal.FILL
                ? tr(
                        "{0}, and {1} with no value",
                        LocalNumbers.amount(total.money()), counted(total.unpriced(), "{0} part", "{0} parts"))
                : tr(
                        "{0}, and {1} with no price",
                        LocalNumbers.amount(total.money()), counted(total.unpriced(), "{0} sheet", "{0} sheets"));
    }

    /** What the bound proves of the plan, or empty text if there is none, or it cannot be told. */
    public static String proof(Plan plan) {
        Summary summary = plan.summary();
        BigDecimal bound = summary.bound();
        if (bound == null) {
            return "";
        }
        if (plan.job().goal() == Goal.FILL) {
            return summary.optimal()
                    ? tr("Optimal: no layout can be worth more")
                    : inOneUnit(plan.job(), bound, plan.job().items().stream().map(item -> item.value() != null))
                            .map(most -> tr("No layout can be worth more than {0}", most))
                            .orElse("");
        }
        BigDecimal sheetPrice = plan.job().rules().pricesTime() || MachineRule.CHARGE.isUsedBy(plan.job())
                ? null
                : priceOfEverySheet(plan.job());
        if (summary.optimal()) {
            return sheetPrice == null
                    ? tr("Optimal: no plan can cost less")
                    : tr("Optimal: no plan can use fewer sheets");
        }
        BigDecimal gap = summary.costInAll().subtract(bound);
        if (sheetPrice != null) {
            return tr(
                    "At most {0} above the best possible",
                    counted(gap.divide(sheetPrice, 0, RoundingMode.CEILING).longValue(), "{0} sheet", "{0} sheets"));
        }
        Stream<Boolean> priced = plan.stockUsed().keySet().stream()
                .filter(stock -> stock.price().signum() > 0)
                .map(stock -> stock.cost() != null);
        return inOneUnit(plan.job(), bound, priced)
                .map(least -> tr(
                        "At most {0}% could be saved: no plan can cost less than {1}",
                        LocalNumbers.decimals(
                                gap.movePointRight(2).divide(summary.costInAll(), 1, RoundingMode.CEILING), 1),
                        least))
                .orElse("");
    }

    /** A bound as money if all that it is over has a price, and as an area if none has. Otherwise it is a sum of the two, and says nothing. */
    private static Optional<String> inOneUnit(Job job, BigDecimal bound, Stream<Boolean> priced) {
        List<Boolean> kinds = priced.distinct().toList();
        return kinds.size() == 1
                ? Optional.of(kinds.get(0) ? LocalNumbers.amount(bound) : area(job.unit(), bound))
                : Optional.empty();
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
        return inLargeUnits(unit, squareUnits) < 0.1
                ? LocalNumbers.amount(squareUnits) + " " + unit.label() + "²"
                : largeArea(unit, squareUnits);
    }

    /** In square metres or feet, however small it is. */
    public static String largeArea(Unit unit, BigDecimal squareUnits) {
        return LocalNumbers.decimals(inLargeUnits(unit, squareUnits), 2) + " " + unit.runLabel() + "²";
    }

    private static double inLargeUnits(Unit unit, BigDecimal squareUnits) {
        return squareUnits.doubleValue()
                / switch (unit) {
                    case MM -> 1e6;
                    case CM -> 1e4;
                    case IN -> 144;
                };
    }

    /** A long run of cuts or of edge band, in metres, or in feet for an inch job. */
    public static String run(Unit unit, double length) {
        double metres = length / Lengths.ONE * unit.millimetres().doubleValue() / 1000;
        return LocalNumbers.oneDecimal(unit == Unit.IN ? metres / 0.3048 : metres) + " " + unit.runLabel();
    }
}
