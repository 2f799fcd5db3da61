package nestbench.drawing.quote;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.CostCaptions;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.drawing.captions.WorthCaptions;
import nestbench.drawing.layout.Tinting;
import nestbench.drawing.surface.Colour;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.pricing.CostLine;
import nestbench.model.pricing.Costs;
import nestbench.model.pricing.MaterialUse;
import nestbench.model.pricing.Money;
import nestbench.model.pricing.Quote;
import nestbench.model.pricing.Shop;
import nestbench.words.LocalNumbers;
import org.jspecify.annotations.Nullable;

/**
 * What a plan costs, in the lines that stand beside it.
 *
 * @param lacking a sentence on the prices that the total lacks; may be empty
 * @param price what a quote asks; empty text where that is the total, or is not known
 */
public record CostSummary(
        List<Line> materials,
        List<Line> bands,
        List<Line> saw,
        String total,
        String lacking,
        String price,
        List<Line> orders) {
    /**
     * One amount, with how it comes about.
     *
     * @param tint of a customer's order; otherwise null
     */
    public record Line(
            String name,
            String amount,
            String detail,
            @Nullable Colour tint) {}

    public static CostSummary of(Plan plan, Shop shop) {
        Job job = plan.job();
        Money money = shop.moneyFor(job);
        Costs costs = Costs.of(plan, money);
        CostCaptions words = new CostCaptions(money, job.unit());
        Function<CostLine, Line> line = cost -> new Line(
                cost.kind() == CostLine.Kind.BAND ? cost.name() : words.name(cost),
                cost.rate() == null ? "" : money.format(cost.amount()),
                Captions.joined(words.quantity(cost), words.rate(cost)),
                null);
        boolean priced = costs.unpriced(CostLine.Kind.STOCK).isEmpty();
        Map<String, Colour> tints = priced && job.orders().size() > 1 ? Tinting.ofOrders(job) : Map.of();
        return new CostSummary(
                MaterialUse.of(plan).stream()
                        .map(use -> ofMaterial(
                                use,
                                costs.only(CostLine.Kind.STOCK)
                                        .only(cost -> cost.name().equals(use.material())),
                                words))
                        .toList(),
                costs.only(CostLine.Kind.BAND).lines().stream().map(line).toList(),
                costs.only(CostLine.Kind.SAW).lines().stream().map(line).toList(),
                priced ? money.format(costs.total()) : "",
                !priced
                        ? tr("Give the sheets a cost to see the total.")
                        : costs.unpriced(CostLine.Kind.BAND).isEmpty()
                                ? ""
                                : tr("Bands with no price are not in the total."),
                priced ? price(new Quote(plan, shop, null, costs)) : "",
                tints.entrySet().stream()
                        .map(order -> new Line(
                                FinishCaptions.order(order.getKey()),
                                money.format(costs.shareOf(order.getKey()).total()),
                                "",
                                order.getValue()))
                        .toList());
    }

    private static String price(Quote quote) {
        Costs costs = quote.costs();
        return quote.gross().compareTo(costs.total()) == 0 ? "" : costs.money().format(quote.gross());
    }

    private static Line ofMaterial(MaterialUse use, Costs costs, CostCaptions words) {
        String stock = Captions.joined(
                use.sheets() == 0 ? "" : counted(use.sheets(), "{0} sheet", "{0} sheets"),
                use.remnants() == 0 ? "" : counted(use.remnants(), "{0} remnant", "{0} remnants"),
                words.withDecimalMark(tr("yield {0}", LocalNumbers.percent(use.utilisation()))));
        String offcuts = use.offcuts() == 0
                ? ""
                : "\n"
                        + Captions.joined(
                                counted(use.offcuts(), "{0} offcut", "{0} offcuts"),
                                words.withDecimalMark(WorthCaptions.area(words.unit(), use.offcutArea())));
        return new Line(
                use.material().isEmpty() ? tr("Sheets") : use.material(),
                costs.unpriced(CostLine.Kind.STOCK).isEmpty() ? costs.money().format(costs.total()) : "",
                stock + offcuts,
                null);
    }
}
