package nestbench.ui.order;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.WorthCaptions;
import nestbench.model.faults.Fault;
import nestbench.model.faults.Fault.Section;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Size;
import nestbench.model.job.Band;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.ui.rules.RulesForm;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Mistake;
import nestbench.ui.table.Row;
import nestbench.words.LocalNumbers;

/** One reading of all the tables: it builds the job, marks the cells that are at fault, and writes the totals. */
final class TablesReading {
    private final Job job;
    private final List<Mistake> mistakes = new ArrayList<>();
    private final List<UnfitItem> misfits = new ArrayList<>();

    TablesReading(JobTables tables) {
        RulesForm rules = tables.rules();
        rules.clearMarks();
        List<Row<Item>> itemRows = tables.items().filledRows();
        Map<Section, BiConsumer<Fault, String>> markers = Map.of(
                Section.ITEMS, marker(tables.items(), itemRows),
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

        warnOfMisfits(tables, itemRows);
        warnOfUnlistedBands(tables.items(), itemRows);
        long orphans = job.allowedStock().isEmpty()
                ? 0
                : misfits.stream().filter(one -> one.nearest() == null).count();
        tables.items()
                .totals()
                .set(Captions.joined(
                        itemTotals(),
                        orphans == 0 ? "" : tr("{0} without stock", counted(orphans, "{0} item", "{0} items"))));
        tables.sheets().totals().set(stockTotals(job.sheets()));
        tables.remnants().totals().set(stockTotals(job.remnants()));
    }

    /** Clears a table's marks, and returns what marks a fault in one of its cells. */
    private static <T> BiConsumer<Fault, String> marker(EntryTable<T> table) {
        return marker(table, table.filledRows());
    }

    private static <T> BiConsumer<Fault, String> marker(EntryTable<T> table, List<Row<T>> rows) {
        return (fault, key) -> table.mark(rows.get(fault.row()), key, fault.message());
    }

    /** With stand-ins wherever there is a mistake. */
    Job job() {
        return job;
    }

    List<Mistake> mistakes() {
        return mistakes;
    }

    List<UnfitItem> misfits() {
        return misfits;
    }

    /** A size that is marked reads as a stand-in, against which nothing is measured. With no stock at all, no one row is at fault. */
    private void warnOfMisfits(JobTables tables, List<Row<Item>> rows) {
        Map<String, List<Stock>> stock = job.allowedStock().stream().collect(Collectors.groupingBy(Stock::material));
        Set<String> unfinished = Stream.of(tables.sheets(), tables.remnants())
                .flatMap(table -> table.rows().stream())
                .filter(row -> !row.errors().isEmpty())
                .map(row -> row.text("material"))
                .collect(Collectors.toSet());
        for (int index = 0; index < rows.size(); index++) {
            Item item = job.items().get(index);
            if (rows.get(index).errors().isEmpty() && !unfinished.contains(item.material())) {
                UnfitItem.find(rows.get(index), item, stock.getOrDefault(item.material(), List.of()), job.rules())
                        .ifPresent(misfits::add);
            }
        }
        if (!stock.isEmpty()) {
            misfits.forEach(misfit -> misfit.row().warn(misfit.key(job.rules()), misfit.reason(job)));
        }
    }

    private String itemTotals() {
        String count = counted(job.items().size(), "{0} item", "{0} items");
        if (job.goal() == Goal.FILL || job.items().isEmpty()) {
            return count;
        }
        double area = job.items().stream()
                .mapToDouble(item -> areaOf(item.shape()) * item.ordered())
                .sum();
        long extras = job.items().stream().mapToLong(Item::extra).sum();
        return Captions.joined(
                count,
                counted(job.items().stream().mapToLong(Item::ordered).sum(), "{0} part", "{0} parts"),
                WorthCaptions.area(job.unit(), BigDecimal.valueOf(area)),
                extras > 0 ? tr("up to {0}", counted(extras, "{0} extra", "{0} extras")) : "");
    }

    /** The exact area is too slow to add up after every key in a long table. */
    private static double areaOf(Shape shape) {
        return shape instanceof Size size
                ? (double) size.length() / Lengths.ONE * size.width() / Lengths.ONE
                : shape.area().doubleValue();
    }

    private String stockTotals(List<Stock> stock) {
        String sizes = counted(stock.size(), "{0} size", "{0} sizes");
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
                        LocalNumbers.grouped(
                                stock.stream().mapToLong(Stock::available).sum())),
                WorthCaptions.area(job.unit(), BigDecimal.valueOf(area)));
    }

    /** A job that lists no band at all gives its sizes as they are cut, and its bands only as a note. */
    private void warnOfUnlistedBands(EntryTable<Item> items, List<Row<Item>> rows) {
        Set<String> listed = job.catalogue().bands().stream().map(Band::id).collect(Collectors.toSet());
        String reason = tr("This band is not among the job's bands, so it changes no size and has no price");
        if (listed.isEmpty() || listed.containsAll(Edge.bandsIn(items))) {
            return;
        }
        for (Row<Item> row : rows) {
            for (Edge edge : Edge.values()) {
                if (!row.isBlank(edge.key()) && !listed.contains(row.text(edge.key()))) {
                    row.warn(edge.key(), reason);
                    row.warn("edges", reason);
                }
            }
        }
    }
}
