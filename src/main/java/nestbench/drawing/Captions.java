package nestbench.drawing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import nestbench.model.Axis;
import nestbench.model.Goal;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.Layout;
import nestbench.model.Lengths;
import nestbench.model.Numbers;
import nestbench.model.Plan;
import nestbench.model.Rect;
import nestbench.model.Stock;
import nestbench.model.Summary;
import nestbench.model.Unit;
import org.jspecify.annotations.Nullable;

/** The words that go with a plan, the same in the window, on paper and on the terminal. */
public final class Captions {
    private static final String DOT = "  ·  ";

    private Captions() {}

    public static String title(Job job) {
        return job.name().isBlank() ? "Untitled job" : job.name();
    }

    /** "Layout 2 of 5: cut 3 sheets". */
    public static String heading(Plan plan, int index, Stock stock) {
        return "Layout " + (index + 1) + " of " + plan.layouts().size() + ": cut "
                + Numbers.counted(plan.layouts().get(index).count(), noun(stock));
    }

    /** "Sheet S1 · Oak 18 · 2800 × 2070 mm · 12 parts · 91.2% used". */
    public static String details(Layout layout, Stock stock, Unit unit) {
        return joined(
                stock.isRemnant() ? "Remnant " + stock.id() : "Sheet " + stock.id(),
                stock.material(),
                stock.size().label() + " " + unit.symbol(),
                Numbers.counted(layout.parts().size(), "part"),
                Numbers.percent(layout.utilisation(stock.size())) + " used");
    }

    /** What the heavy lines on a layout mean, or empty text if it has none. */
    public static String legend(Layout layout) {
        return ZonePainter.legend(layout.zones());
    }

    /** What the operator must set before the first cut. */
    public static String settings(Stock stock, Job job) {
        Rect usable = stock.usable(job.rules());
        String trim = usable.size().equals(stock.size())
                ? "no trim"
                : "trim left %s, right %s, bottom %s, top %s"
                        .formatted(
                                Lengths.format(usable.x()),
                                Lengths.format(stock.size().length() - usable.end(Axis.X)),
                                Lengths.format(usable.y()),
                                Lengths.format(stock.size().width() - usable.end(Axis.Y)));
        return joined(
                "Sizes in " + job.unit().symbol(),
                "kerf " + Lengths.format(job.rules().kerf()),
                trim);
    }

    /** "5 sheets + 1 remnant". */
    public static String stockUsed(Summary summary) {
        return Numbers.counted(summary.sheets(), "sheet")
                + (summary.remnants() == 0 ? "" : " + " + Numbers.counted(summary.remnants(), "remnant"));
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
                    ? "Optimal: no layout can be worth more"
                    : "No layout can be worth more than " + value(plan.job(), bound);
        }
        BigDecimal sheetPrice = priceOfEverySheet(plan.job());
        if (summary.optimal()) {
            return sheetPrice == null ? "Optimal: no plan can cost less" : "Optimal: no plan can use fewer sheets";
        }
        BigDecimal gap = summary.cost().subtract(bound);
        if (sheetPrice != null) {
            return "At most "
                    + Numbers.counted(
                            gap.divide(sheetPrice, 0, RoundingMode.CEILING).longValue(), "sheet")
                    + " above the best possible";
        }
        return "At most " + gap.movePointRight(2).divide(summary.cost(), 1, RoundingMode.CEILING)
                + "% could be saved: no plan can cost less than " + cost(plan.job(), bound);
    }

    /** If all sheets cost the same and remnants nothing, cost can be told in sheets; otherwise null. */
    private static @Nullable BigDecimal priceOfEverySheet(Job job) {
        NavigableSet<BigDecimal> prices =
                job.sheets().stream().map(Stock::price).collect(Collectors.toCollection(TreeSet::new));
        boolean freeRemnants =
                job.remnants().stream().allMatch(remnant -> remnant.price().signum() == 0);
        return prices.size() == 1 && prices.first().signum() > 0 && freeRemnants ? prices.first() : null;
    }

    /** "5 sheets · cost 482.50 · 91.2% used". */
    public static String figures(Plan plan) {
        Summary summary = plan.summary();
        String money = plan.job().goal() == Goal.FILL
                ? "value " + value(plan.job(), summary.value())
                : "cost " + cost(plan.job(), summary.cost());
        return joined(stockUsed(summary), money, Numbers.percent(summary.utilisation()) + " used");
    }

    /** One line for each unplaced item: "2 × item 7 (Worktop): the stock that takes it has run out". */
    public static List<String> unplaced(Plan plan) {
        Map<String, Item> items = plan.job().itemsById();
        return plan.unplaced().stream()
                .map(row -> {
                    String name = requireNonNull(items.get(row.item())).name();
                    return Numbers.grouped(row.quantity()) + " × item " + row.item()
                            + (name.isBlank() ? "" : " (" + name + ")") + ": " + row.reason();
                })
                .toList();
    }

    public static String joined(String... phrases) {
        return Arrays.stream(phrases).filter(phrase -> !phrase.isBlank()).collect(Collectors.joining(DOT));
    }

    private static String noun(Stock stock) {
        return stock.isRemnant() ? "remnant" : "sheet";
    }

    private static String area(Unit unit, BigDecimal squareUnits) {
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
