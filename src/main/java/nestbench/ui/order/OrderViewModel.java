package nestbench.ui.order;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import nestbench.io.cutlist.Target;
import nestbench.io.json.UnfinishedWork;
import nestbench.model.BadInputException;
import nestbench.model.BadValueException;
import nestbench.model.Draft;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.Stock;
import nestbench.model.StockOrder;
import nestbench.model.TypedDefects;
import nestbench.model.Unit;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.UndoHistory;
import nestbench.ui.defects.DefectsViewModel;
import org.jspecify.annotations.Nullable;

/** Keeps a job in step with the tables and rules, marks whatever stands in its way, and can undo every change to it. */
public final class OrderViewModel {
    private final Editor editor = new Editor() {
        @Override
        public Unit unit() {
            return rules.unit();
        }

        @Override
        public Optional<String> materialWithoutSheets() {
            Set<String> stocked = sheets.materials().collect(Collectors.toSet());
            return items.materials()
                    .filter(material -> !stocked.contains(material))
                    .findFirst();
        }

        @Override
        public boolean hasListedPile() {
            return rules.stockOrder() == StockOrder.LISTED;
        }

        @Override
        public boolean confirm(String question, String detail, String yes) {
            return dialogs.confirm(question, detail, yes);
        }

        @Override
        public void change(@Nullable Object cause, Runnable changes) {
            OrderViewModel.this.change(cause, changes);
        }
    };

    private final RulesForm rules = new RulesForm(editor);
    private final OrderTable<Item> items = new OrderTable<>(Target.ITEMS, new ItemFormat(), editor);
    private final OrderTable<Stock> sheets = new OrderTable<>(Target.SHEETS, new StockFormat(Stock.Kind.SHEET), editor);
    private final OrderTable<Stock> remnants =
            new OrderTable<>(Target.REMNANTS, new StockFormat(Stock.Kind.REMNANT), editor);
    private final ObjectProperty<Optional<Job>> job = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Draft> draft =
            new SimpleObjectProperty<>(new Draft(Map.of(), List.of(), List.of(), List.of()));
    private final ObservableList<Mistake> mistakes = FXCollections.observableArrayList();
    private final UndoHistory history = new UndoHistory();
    private final Dialogs dialogs;
    private BiConsumer<String, Target> onListPasted = (text, target) -> {};
    private boolean changing;

    public OrderViewModel(Dialogs dialogs) {
        this.dialogs = dialogs;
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

    public OrderTable<?> table(Target target) {
        return switch (target) {
            case ITEMS -> items;
            case SHEETS -> sheets;
            case REMNANTS -> remnants;
        };
    }

    public RulesForm rules() {
        return rules;
    }

    /** Empty while any entry is marked. */
    public ReadOnlyObjectProperty<Optional<Job>> job() {
        return job;
    }

    public ReadOnlyObjectProperty<Draft> draft() {
        return draft;
    }

    ObservableList<Mistake> mistakes() {
        return mistakes;
    }

    /** The job, or a {@link BadInputException} that names the first marked entry. */
    public Job validJob() {
        return job.get()
                .orElseThrow(() -> new BadInputException(tr(
                        "{0} Mend what is marked in red, then try again.",
                        mistakes.get(0).description())));
    }

    /** Starts afresh with this job; there is then nothing to undo. */
    public void load(Job loaded) {
        history.clear();
        put(loaded);
        refresh();
    }

    /** The same for work that was saved unfinished. */
    public void load(Draft loaded) {
        history.clear();
        goTo(loaded);
    }

    /** The job if it is valid, and otherwise one that carries all that is typed as unfinished work. */
    public Job jobToSave() {
        return job.get()
                .orElseGet(() -> new UnfinishedWork(draft.get(), mistakes.get(0).description()).asJob());
    }

    /** Puts another job in the tables, as a step that can be undone. */
    public void replaceWith(Job other) {
        change(null, () -> put(other));
    }

    public void replaceWith(Draft other) {
        change(null, () -> put(other));
    }

    /** Puts a list's rows in their table, as one step. Anything else in the job is converted to the list's unit, and a job with no name takes that of its items' list. */
    public void takeIn(Job list, Target target, boolean replacing) {
        change(null, () -> {
            if (replacing) {
                table(target).load(List.of());
            }
            if (target == Target.ITEMS && rules.isBlank("name")) {
                rules.put("name", list.name());
            }
            setUnit(list.unit(), true);
            items.append(list.items());
            sheets.append(list.sheets());
            remnants.append(list.remnants());
        });
    }

    /** Names who takes over when what is pasted into a table is a whole list, and not a block of cells. */
    public void whenListPasted(BiConsumer<String, Target> importer) {
        onListPasted = importer;
    }

    void listPasted(String text, Target target) {
        onListPasted.accept(text, target);
    }

    /** Rows that have not changed are shared between drafts, so a step costs little. */
    public UndoHistory history() {
        return history;
    }

    /** For drawing on a row's sheet. Throws {@link BadInputException} if the row does not say how large that is, or what is on it. */
    DefectsViewModel defectsOf(OrderTable<Stock> table, Row<Stock> row) {
        if (!row.isFilled()
                || row.errors().containsKey("length")
                || row.errors().containsKey("width")) {
            throw new BadInputException(
                    tr(
                            "Defects are drawn on a sheet or remnant. Choose a row that has a length and a width, then try again."));
        }
        try {
            Stock stock = table.read(List.of(row)).get(0);
            return new DefectsViewModel(
                    stock.withDefects(TypedDefects.parse(row.text("defects"), rules.unit())),
                    rules.rules(),
                    rules.unit());
        } catch (BadValueException e) {
            throw new BadInputException(
                    tr("{0} Mend what is marked in red, then try again.", tr("Defects") + ": " + e.getMessage() + "."));
        }
    }

    /** Asks whether the numbers are to be converted, or were in the new unit all along. */
    void changeUnit(Unit unit) {
        Unit before = rules.unit();
        if (unit == before) {
            return;
        }
        boolean anySizes = tables().anyMatch(table -> table.rows().size() > 1);
        Dialogs.Choice answer = !anySizes
                ? Dialogs.Choice.FIRST
                : dialogs.choose(
                        tr("Convert the sizes from {0} to {1}?", before.symbol(), unit.symbol()),
                        tr(
                                "Converting keeps every part its true size. Otherwise the numbers stay as they are, and are read in the new unit."),
                        tr("Convert"),
                        tr("Keep the numbers"));
        if (answer != Dialogs.Choice.CANCEL) {
            change(null, () -> setUnit(unit, answer == Dialogs.Choice.FIRST));
        }
    }

    private void setUnit(Unit unit, boolean convert) {
        Unit before = rules.unit();
        rules.put("unit", unit);
        if (convert && unit != before) {
            rules.convert(RulesForm.LENGTHS, before);
            tables().forEach(table -> table.convert(before));
        }
    }

    /** The first material in the job that starts with this text; stock goes first, since items must match it. */
    Optional<String> suggestMaterial(String start) {
        return Stream.of(sheets, remnants, items)
                .flatMap(OrderTable::materials)
                .filter(material -> material.regionMatches(true, 0, start, 0, start.length()))
                .findFirst();
    }

    /** Judges the job again, and words its marks and totals in the current language. */
    public void refresh() {
        Judgement judgement = new Judgement(rules, items, sheets, remnants);
        mistakes.setAll(judgement.mistakes());
        job.set(mistakes.isEmpty() ? Optional.of(judgement.job()) : Optional.empty());
        draft.set(typed());
    }

    /** Runs a table's action, and shows why if it is refused. */
    void attempt(Runnable action) {
        try {
            action.run();
        } catch (BadInputException e) {
            dialogs.showFailure(e);
        }
    }

    Optional<String> askForText(String question, String suggestion) {
        return dialogs.askForText(question, suggestion);
    }

    private void change(@Nullable Object cause, Runnable changes) {
        if (changing) {
            changes.run();
            return;
        }
        changing = true;
        try {
            changes.run();
        } finally {
            changing = false;
            Draft before = draft.get();
            Draft after = typed();
            if (!after.equals(before)) {
                history.record(cause, () -> goTo(before), () -> goTo(after));
                refresh();
            }
        }
    }

    private void goTo(Draft state) {
        put(state);
        refresh();
    }

    private void put(Job other) {
        rules.load(other);
        items.load(other.items());
        sheets.load(other.sheets());
        remnants.load(other.remnants());
    }

    private void put(Draft state) {
        rules.restore(state.rules());
        items.restore(state.items());
        sheets.restore(state.sheets());
        remnants.restore(state.remnants());
    }

    private Draft typed() {
        return new Draft(rules.texts(), items.texts(), sheets.texts(), remnants.texts());
    }

    private Stream<OrderTable<?>> tables() {
        return Stream.of(items, sheets, remnants);
    }
}
