package nestbench.model.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.ExtraFields;
import nestbench.model.job.Job;
import nestbench.model.job.QuoteTerms;
import nestbench.model.job.Stock;
import org.jspecify.annotations.Nullable;

/**
 * How to cut a job. It holds the job, so that it can be opened and printed alone.
 *
 * @param id fresh for each solve
 */
public record Plan(
        String id,
        String algorithm,
        long seed,
        Job job,
        List<Layout> layouts,
        List<Unplaced> unplaced,
        Summary summary) {
    /** The algorithm of a plan that has been changed by hand. */
    public static final String BY_HAND = "manual";

    /** The algorithm of a plan that another program made, and that came in a PTX file. */
    public static final String FROM_PTX = "ptx";

    public Plan {
        layouts = List.copyOf(layouts);
        unplaced = List.copyOf(unplaced);
    }

    public Plan withId(String newId) {
        return new Plan(newId, algorithm, seed, job, layouts, unplaced, summary);
    }

    public boolean isByHand() {
        return algorithm.equals(BY_HAND);
    }

    public boolean isFromPtx() {
        return algorithm.equals(FROM_PTX);
    }

    /** The id that its search gave it. An edit by hand adds a point and some letters, so that each state has labels of its own. */
    public String idOfItsSearch() {
        return isByHand() ? id.replaceFirst("\\.\\w+$", "") : id;
    }

    /** The same layouts, to be quoted on other terms. */
    public Plan withQuote(@Nullable QuoteTerms terms) {
        return new Plan(id, algorithm, seed, job.withQuote(terms), layouts, unplaced, summary);
    }

    public long placedParts() {
        return layouts.stream()
                .mapToLong(layout -> (long) layout.count() * layout.parts().size())
                .sum();
    }

    /** How many parts of each item it cuts, less the extras, by the item's id. */
    public Map<String, Long> orderedPartsByItem() {
        Map<String, Long> ordered = partsByItem();
        new ExtraParts(this).byItem().forEach((item, extras) -> ordered.merge(item, -extras, Long::sum));
        return ordered;
    }

    /** How many parts of each item it cuts, by the item's id. */
    public Map<String, Long> partsByItem() {
        Map<String, Long> made = new HashMap<>();
        layouts.forEach(layout ->
                layout.parts().forEach(part -> made.merge(part.item(), (long) layout.count(), Long::sum)));
        return made;
    }

    /** Pieces of each stock, in the order in which they are first cut. */
    public Map<Stock, Long> stockUsed() {
        Map<String, Stock> stock = job.stockById();
        return layouts.stream()
                .collect(Collectors.groupingBy(
                        layout -> requireNonNull(stock.get(layout.stock())),
                        LinkedHashMap::new,
                        Collectors.summingLong(Layout::count)));
    }

    /** Every offcut of every sheet. */
    public List<Stock> offcuts() {
        return IntStream.range(0, layouts.size())
                .boxed()
                .flatMap(layout ->
                        IntStream.range(0, layouts.get(layout).count()).mapToObj(sheet -> offcutsOf(layout, sheet)))
                .flatMap(List::stream)
                .toList();
    }

    /** One sheet's offcuts as remnants, with the ids that their labels carry. Each one's length is still along the grain, and its defects go with it. */
    public List<Stock> offcutsOf(int layoutIndex, int sheet) {
        Layout layout = layouts.get(layoutIndex);
        if (layout.offcuts().isEmpty()) {
            return List.of();
        }
        Stock stock = Stream.concat(job.sheets().stream(), job.remnants().stream())
                .filter(one -> one.id().equals(layout.stock()))
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, layout.offcuts().size())
                .mapToObj(index -> new Stock(
                        Stock.Kind.REMNANT,
                        offcutId(layoutIndex, sheet, index),
                        stock.material(),
                        layout.offcuts().get(index).size(),
                        null,
                        null,
                        null,
                        "",
                        null,
                        stock.defectsWithin(layout.offcuts().get(index)),
                        ExtraFields.NONE))
                .toList();
    }

    /** "K7M2QX-2-5": the plan, the layout, and a number that counts on from sheet to sheet. */
    public String offcutId(int layoutIndex, int sheet, int offcut) {
        return id + "-" + (layoutIndex + 1) + "-"
                + (sheet * layouts.get(layoutIndex).offcuts().size() + offcut + 1);
    }

    public long unplacedParts() {
        return unplaced.stream().mapToLong(Unplaced::quantity).sum();
    }
}
