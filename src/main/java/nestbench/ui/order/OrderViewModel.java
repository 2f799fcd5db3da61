package nestbench.ui.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import nestbench.model.BadInputException;
import nestbench.model.ExtraFields;
import nestbench.model.Fault;
import nestbench.model.Goal;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.JobFaults;
import nestbench.model.Numbers;
import nestbench.model.Stock;

/** Keeps a job in step with the tables and rules, and marks whatever stands in its way. */
public final class OrderViewModel {
    private final OrderTable<Item> items = new OrderTable<>("Items", new ItemFormat(), this::revalidate);
    private final OrderTable<Stock> sheets =
            new OrderTable<>("Sheets", new StockFormat(Stock.Kind.SHEET), this::revalidate);
    private final OrderTable<Stock> remnants =
            new OrderTable<>("Remnants", new StockFormat(Stock.Kind.REMNANT), this::revalidate);
    private final RulesForm rules = new RulesForm(this::revalidate);
    private final ObjectProperty<Optional<Job>> job = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<Mistake> mistakes = FXCollections.observableArrayList();
    private final StringProperty totals = new SimpleStringProperty("");
    private ExtraFields extras = ExtraFields.NONE;

    public OrderViewModel() {
        load(Job.EMPTY);
    }

    public OrderTable<Item> items() {
        return items;
    }

    public OrderTable<Stock> sheets() {
        return sheets;
    }

    public OrderTable<Stock> remnants() {
        return remnants;
    }

    public RulesForm rules() {
        return rules;
    }

    /** Empty while any entry is marked. */
    public ReadOnlyObjectProperty<Optional<Job>> job() {
        return job;
    }

    public ObservableList<Mistake> mistakes() {
        return mistakes;
    }

    /** "12 items, 86 parts". */
    public ReadOnlyStringProperty totals() {
        return totals;
    }

    /** The job, or a {@link BadInputException} that names the first marked entry. */
    public Job validJob() {
        return job.get()
                .orElseThrow(() -> new BadInputException(
                        mistakes.get(0).description() + " Mend what is marked in red, then try again."));
    }

    public void load(Job loaded) {
        extras = loaded.extras();
        rules.load(loaded);
        items.load(loaded.items());
        sheets.load(loaded.sheets());
        remnants.load(loaded.remnants());
        revalidate();
    }

    private void revalidate() {
        rules.clearMarks();
        List<Row<Item>> itemRows = items.filledRows();
        List<Row<Stock>> sheetRows = sheets.filledRows();
        List<Row<Stock>> remnantRows = remnants.filledRows();
        Job typed = new Job(
                rules.text("name"),
                rules.unit(),
                rules.goal(),
                rules.rules(),
                rules.stripGa(),
                sheets.read(sheetRows),
                remnants.read(remnantRows),
                items.read(itemRows),
                extras);
        for (Fault fault : JobFaults.of(typed)) {
            // A stock's four trims share one cell.
            String cell = fault.field().startsWith("trim.") ? "trim" : fault.field();
            switch (fault.section()) {
                case RULES, STRIP_GA -> rules.mark(fault.field(), fault.message());
                case SHEETS -> sheetRows.get(fault.row()).mark(cell, fault.message());
                case REMNANTS -> remnantRows.get(fault.row()).mark(cell, fault.message());
                case ITEMS -> itemRows.get(fault.row()).mark(cell, fault.message());
            }
        }
        List<Mistake> found = new ArrayList<>();
        Stream.of(items, sheets, remnants).forEach(table -> addMistakes(table, found));
        rules.markedKeys()
                .forEach(key -> found.add(new Mistake(
                        null, 0, key, "Rules: " + rules.entry(key).error().get() + ".")));
        mistakes.setAll(found);
        job.set(found.isEmpty() ? Optional.of(typed) : Optional.empty());
        long parts = typed.items().stream().mapToLong(Item::ordered).sum();
        totals.set(Numbers.counted(itemRows.size(), "item")
                + (typed.goal() == Goal.ORDER ? ", " + Numbers.counted(parts, "part") : "") + ", sizes in "
                + typed.unit().symbol());
    }

    private static void addMistakes(OrderTable<?> table, List<Mistake> found) {
        for (int index = 0; index < table.rows().size(); index++) {
            Row<?> row = table.rows().get(index);
            List<String> marked = row.markedKeys();
            for (Column column : marked.isEmpty() ? List.<Column>of() : table.columns()) {
                if (marked.contains(column.key())) {
                    String place =
                            table.title() + ", " + (row.isBlank("id") ? "row " + (index + 1) : "no. " + row.text("id"))
                                    + ", " + column.title();
                    found.add(new Mistake(
                            table,
                            index,
                            column.key(),
                            place + ": " + row.entry(column.key()).error().get() + "."));
                }
            }
        }
    }
}
