package nestbench.ui.order;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.drawing.Captions;
import nestbench.drawing.Worth;
import nestbench.model.Fault;
import nestbench.model.Goal;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.JobFaults;
import nestbench.model.Numbers;
import nestbench.model.Stock;

/** One reading of all the tables: it builds the job, marks the cells that are at fault, and writes the totals. */
final class Judgement {
    private final Job job;
    private final List<Mistake> mistakes = new ArrayList<>();

    Judgement(RulesForm rules, OrderTable<Item> items, OrderTable<Stock> sheets, OrderTable<Stock> remnants) {
        rules.clearMarks();
        List<Row<Item>> itemRows = items.filledRows();
        List<Row<Stock>> sheetRows = sheets.filledRows();
        List<Row<Stock>> remnantRows = remnants.filledRows();
        job = new Job(
                rules.text("name"),
                rules.unit(),
                rules.goal(),
                rules.rules(),
                rules.stripGa(),
                sheets.read(sheetRows),
                remnants.read(remnantRows),
                items.read(itemRows),
                rules.extras());
        for (Fault fault : JobFaults.of(job)) {
            // A stock's four trims share one cell, and so do its defects.
            String field = fault.field().replaceFirst("^(trim|defects)\\..*", "$1");
            // A field that has no column is marked at its row's id.
            String cell = Stream.of(items, sheets)
                            .flatMap(table -> table.columns().stream())
                            .anyMatch(column -> column.key().equals(field))
                    ? field
                    : "id";
            switch (fault.section()) {
                case JOB, RULES, STRIP_GA, MATERIALS, BANDS, MATCHES, QUOTE ->
                    rules.mark(fault.field(), fault.message());
                case SHEETS -> sheetRows.get(fault.row()).mark(cell, fault.message());
                case REMNANTS -> remnantRows.get(fault.row()).mark(cell, fault.message());
                case ITEMS -> itemRows.get(fault.row()).mark(cell, fault.message());
            }
        }
        Stream.of(items, sheets, remnants).forEach(this::addMistakes);
        rules.errors().forEach((key, reason) -> mistakes.add(new Mistake(null, 0, key, tr("Rules: {0}.", reason))));
        items.totals().set(Captions.joined(itemTotals(), warnOfMissingStock(itemRows)));
        sheets.totals().set(stockTotals(job.sheets()));
        remnants.totals().set(stockTotals(job.remnants()));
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
        return Captions.joined(
                count,
                Numbers.counted(job.items().stream().mapToLong(Item::ordered).sum(), "part"),
                Worth.area(job.unit(), BigDecimal.valueOf(area)));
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

    private void addMistakes(OrderTable<?> table) {
        for (int index = 0; index < table.rows().size(); index++) {
            Row<?> row = table.rows().get(index);
            for (Column column : row.errors().isEmpty() ? List.<Column>of() : table.columns()) {
                String reason = row.errors().get(column.key());
                if (reason != null) {
                    String place = row.isBlank("id")
                            ? tr("{0}, row {1}", table.title(), index + 1)
                            : tr("{0}, no. {1}", table.title(), row.text("id"));
                    mistakes.add(new Mistake(
                            table, index, column.key(), place + ", " + column.title() + ": " + reason + "."));
                }
            }
        }
    }
}
