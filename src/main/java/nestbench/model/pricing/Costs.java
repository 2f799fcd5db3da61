package nestbench.model.pricing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import nestbench.model.figures.ChargedSheet;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.model.plan.Plan;
import nestbench.model.rules.Saw;

/**
 * What a plan's order costs. Each line is rounded by itself, and totals are sums of the lines. Customers' orders share a material's
 * stock by the area of their parts, a band by its length, and the saw by their number of parts. Extras bear nothing.
 */
public record Costs(Money money, List<CostLine> lines) {
    public static Costs of(Plan plan, Money money) {
        Map<String, Map<String, BigDecimal>> areas = new HashMap<>();
        Map<String, BigDecimal> parts = new LinkedHashMap<>();
        Map<String, Long> ordered = plan.orderedPartsByItem();
        for (Item item : plan.job().items()) {
            BigDecimal count = BigDecimal.valueOf(ordered.getOrDefault(item.id(), 0L));
            areas.computeIfAbsent(item.material(), absent -> new LinkedHashMap<>())
                    .merge(item.order(), item.shape().area().multiply(count), BigDecimal::add);
            parts.merge(item.order(), count, BigDecimal::add);
        }
        List<CostLine> lines = new ArrayList<>(ofStock(plan, money, areas));
        BandUse.of(plan).stream()
                .filter(use -> use.ordered().signum() > 0)
                .forEach(use -> lines.add(ofBand(use, plan.job().unit(), money)));
        BigDecimal seconds = plan.summary().sawSeconds();
        if (seconds != null) {
            BigDecimal rate = plan.job().rules().timing().rate();
            lines.add(new CostLine(
                    CostLine.Kind.SAW,
                    "",
                    null,
                    seconds,
                    rate.signum() > 0 ? rate : null,
                    money.divide(seconds.multiply(rate), Saw.SECONDS_AN_HOUR),
                    parts));
        }
        return new Costs(money, List.copyOf(lines));
    }

    /** A remnant with no price is free, but a sheet with none has no rate. */
    private static List<CostLine> ofStock(Plan plan, Money money, Map<String, Map<String, BigDecimal>> areas) {
        Map<Stock, BigDecimal> costs = ChargedSheet.costsOf(plan);
        return plan.stockUsed().entrySet().stream()
                .map(used -> {
                    Stock stock = used.getKey();
                    boolean priced = stock.cost() != null || stock.isRemnant();
                    return new CostLine(
                            CostLine.Kind.STOCK,
                            stock.material(),
                            stock,
                            BigDecimal.valueOf(used.getValue()),
                            priced ? stock.price() : null,
                            money.round(priced ? requireNonNull(costs.get(stock)) : BigDecimal.ZERO),
                            areas.getOrDefault(stock.material(), Map.of()));
                })
                .toList();
    }

    private static CostLine ofBand(BandUse use, Unit unit, Money money) {
        BigDecimal millimetres = use.ordered().multiply(unit.millimetres());
        BigDecimal price = Objects.requireNonNullElse(use.cost(), BigDecimal.ZERO);
        return new CostLine(
                CostLine.Kind.BAND,
                use.band(),
                null,
                millimetres.divide(unit.runMillimetres(), MathContext.DECIMAL64),
                use.cost(),
                money.divide(millimetres.multiply(price), unit.runMillimetres()),
                use.byOrder());
    }

    public BigDecimal total() {
        return lines.stream().map(CostLine::amount).reduce(money.round(BigDecimal.ZERO), BigDecimal::add);
    }

    public Costs only(Predicate<CostLine> wanted) {
        return new Costs(money, lines.stream().filter(wanted).toList());
    }

    public Costs only(CostLine.Kind kind) {
        return only(line -> line.kind() == kind);
    }

    /** Those that the total lacks, for want of a price. */
    public List<CostLine> unpriced(CostLine.Kind kind) {
        return only(kind).only(line -> line.rate() == null).lines;
    }

    /** What one customer's order bears. */
    public Costs shareOf(String order) {
        return new Costs(
                money,
                lines.stream()
                        .map(line -> line.shareOf(order))
                        .filter(line -> !line.weights().isEmpty())
                        .toList());
    }
}
