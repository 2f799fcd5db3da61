package nestbench.solver.sets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.cutting.RowCutting;
import nestbench.model.job.Finish;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.PartRow;
import nestbench.model.plan.Unplaced;
import nestbench.model.rules.Rules;

/** A job in which each match is one item that does not turn, and the way from its layouts back to the sets' own parts. */
public final class SetBlocks {
    private final Job job;
    private final Job withBlocks;
    private final Map<String, PartRow> rowOfBlock = new HashMap<>();
    private final Map<String, List<PartRow>> rowsOfMaterial = new HashMap<>();

    public SetBlocks(Job job) {
        this.job = job;
        withBlocks = job.matches().isEmpty() ? job : replaceSets();
    }

    private Job replaceSets() {
        Map<String, Item> byId = job.itemsById();
        Map<String, Integer> inSets = Match.partsIn(job.matches());
        List<Item> items = job.items().stream()
                .map(item -> item.withQuantity(item.ordered() - inSets.getOrDefault(item.id(), 0)))
                .collect(Collectors.toCollection(ArrayList::new));
        for (Match match : job.matches()) {
            Item first = match.members(byId).get(0);
            PartRow row = PartRow.of(match, byId);
            String id = Stream.iterate(match.id(), taken -> taken + "'")
                    .filter(free -> !byId.containsKey(free) && !rowOfBlock.containsKey(free))
                    .findFirst()
                    .orElseThrow();
            rowOfBlock.put(id, row);
            rowsOfMaterial
                    .computeIfAbsent(first.material(), absent -> new ArrayList<>())
                    .add(row);
            items.add(Item.of(
                            id,
                            "",
                            first.material(),
                            Finish.asCut(row.outline(job.rules().kerf())))
                    .withQuantity(match.quantity())
                    .withOrder(first.order()));
        }
        return job.withMatches(List.of()).withItems(items);
    }

    public Job job() {
        return withBlocks;
    }

    public boolean hasSetsOf(String material) {
        return rowsOfMaterial.containsKey(material);
    }

    /** Those for a material that has sets; nothing if they cannot be planned as blocks. */
    public Optional<Rules> rulesFor(String material) {
        return BlockRules.of(job, material, requireNonNull(rowsOfMaterial.get(material)));
    }

    boolean isBlock(Item item) {
        return rowOfBlock.containsKey(item.id());
    }

    public List<Layout> divided(List<Layout> layouts) {
        if (rowOfBlock.isEmpty()) {
            return layouts;
        }
        Map<String, Stock> stock = job.stockById();
        return layouts.stream()
                .map(layout -> divided(layout, requireNonNull(stock.get(layout.stock()))))
                .toList();
    }

    private Layout divided(Layout layout, Stock stock) {
        Layout divided = layout;
        for (Part part : layout.parts()) {
            PartRow row = rowOfBlock.get(part.item());
            divided = row == null ? divided : RowCutting.divide(divided, part, row, stock, job.rules());
        }
        return divided;
    }

    /** With a row for each of a set's items in place of its block's. */
    public List<Unplaced> ofTheParts(List<Unplaced> unplaced) {
        return unplaced.stream()
                .flatMap(row -> {
                    PartRow set = rowOfBlock.get(row.item());
                    return set == null ? Stream.of(row) : Unplaced.sets(set, row.quantity(), row.reason()).stream();
                })
                .toList();
    }
}
