package nestbench.ui.order;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import nestbench.io.cutlist.choices.Target;
import nestbench.model.BadInputException;
import nestbench.model.BadValueException;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Band;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.job.Material;
import nestbench.model.job.Stock;
import nestbench.service.lists.ListSource;
import nestbench.service.order.OrderJoining;
import nestbench.typed.Draft;
import nestbench.typed.TypedDefects;
import nestbench.ui.common.Dialogs;
import nestbench.ui.defects.DefectsViewModel;
import nestbench.ui.rules.RulesForm;
import nestbench.ui.table.Editor;
import nestbench.ui.table.EntryPlace;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Mistake;
import nestbench.ui.table.Row;

/** Keeps a job in step with the tables and rules, marks whatever stands in its way, and can undo every change to it. */
public final class OrderViewModel extends Editor<Draft> {
    private final JobTables tables;
    private final LibraryLink library;
    private final ObjectProperty<Optional<Job>> job = new SimpleObjectProperty<>(Optional.empty());
    private Job asRead = Job.EMPTY;
    private List<UnfitItem> misfits = List.of();
    private BiConsumer<String, Target> onListPasted = (text, target) -> {};

    public OrderViewModel(Dialogs dialogs) {
        super(dialogs, Draft.EMPTY);
        tables = JobTables.of(this);
        library = new LibraryLink(tables);
        load(Job.EMPTY);
    }

    public RulesForm rules() {
        return tables.rules();
    }

    public EntryTable<Item> items() {
        return tables.items();
    }

    public EntryTable<Stock> sheets() {
        return tables.sheets();
    }

    public EntryTable<Stock> remnants() {
        return tables.remnants();
    }

    public EntryTable<Material> materials() {
        return tables.materials();
    }

    public EntryTable<Band> bands() {
        return tables.bands();
    }

    public EntryTable<Match> matches() {
        return tables.matches();
    }

    public EntryTable<?> table(Target target) {
        return switch (target) {
            case ITEMS -> items();
            case SHEETS -> sheets();
            case REMNANTS -> remnants();
        };
    }

    public LibraryLink library() {
        return library;
    }

    @Override
    public Unit unit() {
        return rules().unit();
    }

    /** Empty while any entry is marked. */
    public ReadOnlyObjectProperty<Optional<Job>> job() {
        return job;
    }

    /** The job even while some entries are marked, with stand-ins for those. */
    public Job asRead() {
        return asRead;
    }

    /** In the order of their rows. */
    List<UnfitItem> misfits() {
        return misfits;
    }

    /** The job, or a {@link BadInputException} that names the first marked entry. */
    public Job validJob() {
        requireNoMistake();
        return asRead;
    }

    /** Starts afresh with this job; there is then nothing to undo. */
    public void load(Job loaded) {
        history().clear();
        tables.put(loaded);
        refresh();
    }

    /** Puts another job in the tables, as a step that can be undone. */
    public void replaceWith(Job other) {
        replace(() -> tables.put(other));
    }

    /**
     * Puts a list's rows in their table, as one step. Anything else in the job is converted to the list's unit, and a job with
     * no name takes that of its items' list. Its bands are not taken from the library, since its sizes may be those to cut.
     */
    public void takeIn(Job list, Target target, boolean replacing) {
        replace(() -> {
            if (replacing) {
                table(target).load(List.of());
            }
            if (replacing && target == Target.ITEMS) {
                matches().load(List.of());
            }
            if (target == Target.ITEMS && rules().isBlank("name")) {
                rules().put("name", list.name());
            }
            tables.setUnit(list.unit(), true);
            items().append(list.items());
            sheets().append(list.sheets());
            remnants().append(list.remnants());
            library.bringNewMaterials();
            library.newBands();
        });
    }

    /** Before another customer's order joins them, the items that belong to none are put in one named after the job. */
    public void nameItsOwnOrder() {
        String name = OrderJoining.ownName(asRead);
        replace(() -> items().rows().stream()
                .filter(row -> row.isFilled() && row.isBlank("order"))
                .forEach(row -> row.put("order", name)));
    }

    /** Adds the library's sizes of a material that the job lacks, or else a row to type one in, and goes there. */
    public void addSheet(String material) {
        List<Row<Stock>> rows = sheets().rows();
        int end = rows.size() - 1;
        int unsized = IntStream.range(0, end)
                .filter(row -> rows.get(row).isBlank("length")
                        && rows.get(row).text("material").equals(material))
                .findFirst()
                .orElse(end);
        if (unsized == end) {
            replace(() -> {
                library.bringSheets(material);
                if (rows.size() - 1 == end) {
                    rows.get(end).edit("material", material);
                }
            });
        }
        goTo(new EntryPlace(sheets(), unsized, "length"));
    }

    /** To the first sheet that has no price, or else the first such band. */
    public void goToMissingPrice() {
        goTo(Stream.<EntryTable<?>>of(sheets(), bands())
                .flatMap(table -> IntStream.range(0, table.rows().size())
                        .filter(row -> table.rows().get(row).isFilled()
                                && table.rows().get(row).isBlank("cost"))
                        .mapToObj(row -> new EntryPlace(table, row, "cost")))
                .findFirst()
                .orElse(new EntryPlace(sheets(), 0, "cost")));
    }

    /** Names who takes over when what is pasted into a table is a whole list, and not a block of cells. */
    public void whenListPasted(BiConsumer<String, Target> importer) {
        onListPasted = importer;
    }

    boolean importIfList(String pasted, Target target) {
        boolean isList = ListSource.isCutList(pasted);
        if (isList) {
            onListPasted.accept(pasted, target);
        }
        return isList;
    }

    /** For drawing on a row's sheet. Throws {@link BadInputException} if the row does not say how large that is, or what is on it. */
    public DefectsViewModel defectsOf(Row<Stock> row) {
        if (!row.isFilled()
                || row.errors().containsKey("length")
                || row.errors().containsKey("width")) {
            throw new BadInputException(
                    tr(
                            "Defects are drawn on a sheet or remnant. Choose a row that has a length and a width, then try again."));
        }
        try {
            return new DefectsViewModel(
                    row.value().withDefects(TypedDefects.parse(row.text("defects"), unit())), asRead.rules(), unit());
        } catch (BadValueException e) {
            throw new BadInputException(
                    tr("{0} Mend what is marked in red, then try again.", tr("Defects") + ": " + e.getMessage() + "."));
        }
    }

    /** Asks whether the numbers are to be converted, or were in the new unit all along. */
    public void changeUnit(Unit unit) {
        if (unit == unit()) {
            return;
        }
        boolean anySizes = tables.all().anyMatch(table -> table.rows().size() > 1);
        Dialogs.Choice answer = !anySizes
                ? Dialogs.Choice.FIRST
                : dialogs()
                        .choose(
                                tr("Convert the sizes from {0} to {1}?", unit().label(), unit.label()),
                                tr(
                                        "Converting keeps every part its true size. Otherwise the numbers stay as they are, and are read in the new unit."),
                                tr("Convert"),
                                tr("Keep the numbers"));
        if (answer != Dialogs.Choice.CANCEL) {
            replace(() -> tables.setUnit(unit, answer == Dialogs.Choice.FIRST));
        }
    }

    @Override
    protected Draft typed() {
        return tables.typed();
    }

    @Override
    protected void restore(Draft earlier) {
        tables.restore(earlier);
    }

    @Override
    protected void complete(Draft before) {
        library.bringNewMaterials();
        library.bringNewBands();
        library.sizeNewSheets(before);
    }

    @Override
    protected List<Mistake> judge() {
        TablesReading tablesReading = new TablesReading(tables);
        asRead = tablesReading.job();
        misfits = tablesReading.misfits();
        library.noteNames();
        return tablesReading.mistakes();
    }

    @Override
    protected void judged() {
        job.set(mistakes().isEmpty() ? Optional.of(asRead) : Optional.empty());
    }
}
