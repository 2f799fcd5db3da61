package nestbench.drawing.quote;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.CostCaptions;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.drawing.quote.PageFlow.Column;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.job.Bands;
import nestbench.model.job.Item;
import nestbench.model.job.Match;
import nestbench.model.pricing.Quote;

/** A quote's table of parts, at their finished sizes and grouped by material. Its columns are as wide as they need to be. */
final class QuotedParts {
    private static final double MOST_FOR_NUMBERS = 0.2;
    private static final double MOST_FOR_SIZES = 0.28;
    private static final double MOST_FOR_BANDS = 0.27;
    private static final double FOR_QUANTITIES = 0.09;

    private final Quote quote;
    private final CostCaptions words;
    private final TextStyle style;
    private final Map<String, Integer> unplaced;
    private final Set<String> matched;
    private final boolean banded;

    QuotedParts(Quote quote, CostCaptions words, TextStyle style) {
        this.quote = quote;
        this.words = words;
        this.style = style;
        unplaced = quote.unplaced();
        matched = Match.partsIn(quote.plan().job().matches()).keySet();
        banded = quote.items().stream().anyMatch(item -> !item.bands().isBare());
    }

    void addTo(PageFlow flow) {
        flow.startTable(columns(flow));
        List<String> orders = quote.order() == null ? quote.plan().job().orders() : List.of(quote.order());
        Map<String, List<Item>> byOrder = quote.items().stream().collect(Collectors.groupingBy(Item::order));
        for (String order : orders) {
            byOrder.getOrDefault(order, List.of()).stream()
                    .collect(Collectors.groupingBy(Item::material, LinkedHashMap::new, Collectors.toList()))
                    .forEach((material, items) -> {
                        flow.startGroup(
                                Captions.joined(orders.size() > 1 ? FinishCaptions.order(order) : "", material));
                        items.forEach(item -> flow.row(
                                cells(item),
                                unplaced.containsKey(item.id()) ? style.in(Colour.WARNING) : style,
                                Colour.RULE));
                    });
        }
    }

    private List<Column> columns(PageFlow flow) {
        Column number = fitted(flow, tr("No."), Item::id, MOST_FOR_NUMBERS);
        Column size = fitted(
                flow, tr("Finished size"), item -> words.size(item.finish().size()), MOST_FOR_SIZES);
        Column bands = banded
                ? fitted(flow, tr("Edge band"), item -> edges(item.bands()), MOST_FOR_BANDS)
                : new Column("", 0, false);
        double rest = 1 - number.share() - size.share() - bands.share() - FOR_QUANTITIES;
        return List.of(
                number, new Column(tr("Part"), rest, false), size, bands, new Column(tr("Qty"), FOR_QUANTITIES, true));
    }

    private Column fitted(PageFlow flow, String title, Function<Item, String> cell, double most) {
        return new Column(
                title,
                flow.shareFor(
                        Stream.concat(Stream.of(title), quote.items().stream().map(cell)), style, most),
                false);
    }

    private List<String> cells(Item item) {
        int lacking = unplaced.getOrDefault(item.id(), 0);
        return List.of(
                item.id(),
                Captions.joined(
                        item.name(),
                        matched.contains(item.id()) ? tr("grain matched") : "",
                        lacking == 0 ? "" : tr("{0} not included", counted(lacking, "{0} part", "{0} parts"))),
                words.size(item.finish().size()),
                edges(item.bands()),
                words.money().style().format(BigDecimal.valueOf(item.ordered() - lacking)));
    }

    /** In a customer's words: "ABS 2, all round", or "ABS 1, 2 edges". */
    private static String edges(Bands bands) {
        return bands.all().stream()
                .filter(band -> !band.isEmpty())
                .distinct()
                .map(band -> {
                    int edges = Collections.frequency(bands.all(), band);
                    return band + ", "
                            + (edges == bands.all().size() ? tr("all round") : counted(edges, "{0} edge", "{0} edges"));
                })
                .collect(Collectors.joining("; "));
    }
}
