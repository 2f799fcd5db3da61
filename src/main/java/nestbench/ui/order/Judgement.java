package nestbench.ui.order;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import nestbench.drawing.Captions;
import nestbench.drawing.Worth;
import nestbench.model.Band;
import nestbench.model.Fault;
import nestbench.model.Fault.Section;
import nestbench.model.Goal;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.JobFaults;
import nestbench.model.Numbers;
import nestbench.model.Stock;
import nestbench.ui.rules.RulesForm;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Mistake;
import nestbench.ui.table.Row;

/** One reading of all the tables: it builds the job, marks the cells that are at fault, and writes the totals. */
final class Judgement {
    private final Job job;
    private final List<Mistake> mistakes = new ArrayList<>();

    Judgement(JobTables tables) {
        RulesForm rules = tables.rules();
        rules.clearMarks();
        Map<Section, BiConsumer<Fault, String>> markers = Map.of(
                Section.ITEMS, marker(tables.items()),
                Section.SHEETS, marker(tables.sheets()),
                Section.REMNANTS, marker(tables.remnants()),
                Section.MATERIALS, marker(tables.materials()),
                Section.BANDS, marker(tables.bands()),
                Section.MATCHES, marker(tables.matches()),
                Section.QUOTE, (fault, field) -> rules.mark("quote." + field, fault.message()));
        job = tables.read();
        for (Fault fault : JobFaults.of(job)) {
            // A stock's four trims share one cell, and so do its defects.
            markers.getOrDefault(fault.section(), (ofTheRules, cell) -> rules.mark(fault.field(), fault.message()))
                    .accept(fault, fault.field().replaceFirst("^(trim|defects)\\..*", "$1"));
        }
        tables.all().forEach(table -> mistakes.addAll(table.mistakes()));
        mistakes.addAll(rules.mistakes(key -> tr("Rules")));

        List<Row<Item>> itemRows =
                tables.items().rows().stream().filter(Row::isFilled).toList();
        warnOfUnlistedBands(itemRows);
        tables.items().totals().set(Captions.joined(itemTotals(), warnOfMissingStock(itemRows)));
        tables.sheets().totals().set(stockTotals(job.sheets()));
        tables.remnants().totals().set(stockTotals(job.remnants()));
    }

    /** Clears a table's marks, and returns what marks a fault in one of its cells. */
    private static <T> BiConsumer<Fault, String> marker(EntryTable<T> table) {
        List<Row<T>> rows = table.filledRows();
        return (fault, key) -> table.mark(rows.get(fault.row()), key, fault.message());
    }

    /** With stand-ins wherever there is a mistake. */
    Job job() {
        return job;
    }

    List<Mistake> mistakes() {
        return mistakes;
    }

    private String warnOfMissingStock(List<Row<Item>> rows) {
        Set<String> stocked = job.allowedStock().stream().map(Stock::material).collect(Collectors.toSet());
        List<Row<Item>> orphans = stocked.isEmpty()
                ? List.of()
                : rows.stream()
                        .filter(row -> !stocked.contains(row.text("material")))
                        .toList();
        String reason = tr("No sheet or remnant has this material");
        orphans.forEach(row -> row.warn("material", reason));
        return orphans.isEmpty() ? "" : tr("{0} without stock", Numbers.counted(orphans.size(), "item"));
    }

    private String itemTotals() {
        String count = Numbers.counted(job.items().size(), "item");
        if (job.goal() == Goal.FILL || job.items().isEmpty()) {
            return count;
        }
        double area = job.items().stream()
                .mapToDouble(item -> item.shape().area().doubleValue() * item.ordered())
                .sum();
        long extras = job.items().stream().mapToLong(Item::extra).sum();
        return Captions.joined(
                count,
                Numbers.counted(job.items().stream().mapToLong(Item::ordered).sum(), "part"),
                Worth.area(job.unit(), BigDecimal.valueOf(area)),
                extras > 0 ? tr("up to {0}", Numbers.counted(extras, "extra")) : "");
    }

    private String stockTotals(List<Stock> stock) {
        String sizes = Numbers.counted(stock.size(), "size");
        if (stock.isEmpty() || stock.stream().anyMatch(one -> one.isUnlimited())) {
            return sizes;
        }
        double area = stock.stream()
                .mapToDouble(one -> one.size().area().doubleValue() * one.available())
                .sum();
        return Captions.joined(
                sizes,
                tr(
                        "{0} on hand",
                        Numbers.grouped(
                                stock.stream().mapToLong(Stock::available).sum())),
                Worth.area(job.unit(), BigDecimal.valueOf(area)));
    }

    /** A job that lists no band at all gives its sizes as they are cut, and its bands only as a note. */
    private void warnOfUnlistedBands(List<Row<Item>> rows) {
        Set<String> listed = job.catalogue().bands().stream().map(Band::id).collect(Collectors.toSet());
        String reason = tr("This band is not among the job's bands, so it changes no size and has no price");
        for (Row<Item> row : listed.isEmpty() ? List.<Row<Item>>of() : rows) {
            for (Edge edge : Edge.values()) {
                if (!row.isBlank(edge.key()) && !listed.contains(row.text(edge.key()))) {
                    row.warn(edge.key(), reason);
                    row.warn("edges", reason);
                }
            }
        }
    }
}
