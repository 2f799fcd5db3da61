package nestbench.ui.library;

import static nestbench.words.Words.tr;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import nestbench.drawing.captions.LibraryCaptions;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.library.Library;
import nestbench.model.library.LibraryMaterial;
import nestbench.model.library.LibraryUse;
import nestbench.model.library.NamedMachine;
import nestbench.model.library.PriceUpdate;
import nestbench.model.pricing.Money;
import nestbench.typed.library.LibraryCells;
import nestbench.typed.library.LibraryTable;
import nestbench.ui.common.Dialogs;
import nestbench.ui.order.OrderViewModel;

/** What passes between the open job and the library, other than by typing a name: new entries, machines and prices. */
public final class JobLibraryViewModel {
    private final LibraryViewModel stored;
    private final OrderViewModel order;
    private final Dialogs dialogs;
    private final Consumer<String> status;
    private Consumer<NewEntryViewModel> showNewEntry = entry -> {};

    public JobLibraryViewModel(
            LibraryViewModel stored, OrderViewModel order, Dialogs dialogs, Consumer<String> status) {
        this.stored = stored;
        this.order = order;
        this.dialogs = dialogs;
        this.status = status;
        stored.held().subscribe(held -> order.library().use(held.library(), held.remnants()));
    }

    /** Names who shows the boxes for a new material or band. */
    public void whenAdding(Consumer<NewEntryViewModel> view) {
        showNewEntry = view;
    }

    public LibraryViewModel stored() {
        return stored;
    }

    public LibraryEditor edit() {
        return new LibraryEditor(stored, dialogs);
    }

    /** In the job's unit. */
    public Library library() {
        return order.library().library();
    }

    /** It starts from what the job knows of that name, and the items then get what is added. */
    public void addMaterial(String name) {
        Library known = LibraryUse.entriesOf(order.asRead());
        Map<String, String> cells = LibraryCells.of(known).rows(LibraryTable.MATERIALS).stream()
                .filter(row -> name.equals(row.get("name")))
                .findFirst()
                .orElse(Map.of("name", name));
        ask(
                LibraryTable.MATERIALS,
                cells,
                added -> order.replace(() -> order.library()
                        .bringMaterial(name, added.materials().get(0).name())));
    }

    /**
     * Rows that name it already are left as they are, since their sizes may be those to cut.
     *
     * @param then hears the name that it was given
     */
    public void addBand(String name, Consumer<String> then) {
        ask(
                LibraryTable.BANDS,
                name.isEmpty() ? Map.of() : Map.of("name", name),
                added -> then.accept(added.bands().get(0).id()));
    }

    /** From now on, a list that has this name gets that material. */
    public void addOtherName(String name, String material) {
        if (stored.change(library -> library.material(material)
                .map(known -> library.with(known.withOtherName(name), library.unit()))
                .orElse(library))) {
            order.replace(() -> order.library().bringMaterial(name, material));
        }
    }

    /** For those of these materials that have no usual band yet. */
    public void keepAsUsualBand(Collection<String> materials, String band) {
        List<LibraryMaterial> lacking = materials.stream()
                .flatMap(name -> stored.library().material(name).stream())
                .filter(known -> known.band().isEmpty())
                .toList();
        Unit unit = stored.library().unit();
        if (!lacking.isEmpty()
                && stored.library().band(band).isPresent()
                && stored.change(library -> library.plus(new Library(
                        unit,
                        lacking.stream().map(known -> known.withBand(band)).toList(),
                        List.of(),
                        List.of(),
                        library.shop())))) {
            status.accept(tr(
                    "{0} is now the usual band of {1}",
                    band, lacking.stream().map(LibraryMaterial::name).collect(Collectors.joining(", "))));
        }
    }

    /** Those that the library has already stay as they are. */
    public void addAllOfTheJob() {
        order.attempt(() -> {
            Library added = LibraryUse.entriesOf(order.validJob()).without(library());
            if (stored.change(library -> library.plus(added))) {
                status.accept(tr("Added to the library: {0}", new LibraryCaptions(added).counts()));
            }
        });
    }

    /** Shows what would change, and asks. */
    public void updatePrices() {
        order.attempt(() -> {
            PriceUpdate update = new PriceUpdate(order.validJob(), library());
            Money money = library().shop().moneyFor(order.asRead());
            if (update.changes().isEmpty()) {
                status.accept(tr("The job's prices are those of the library"));
            } else if (dialogs.confirm(
                    tr("Bring the job's prices up to date?"),
                    Dialogs.abridged(update.changes().stream()
                            .map(change -> change.what() + ": "
                                    + (change.before() == null ? tr("none") : money.formatRate(change.before())) + " → "
                                    + money.formatRate(change.after()))
                            .toList()),
                    tr("Update"))) {
                order.replaceWith(update.updated());
                status.accept(tr("The job's prices are those of the library"));
            }
        });
    }

    /** The one whose rules the job has, if any. */
    public Optional<NamedMachine> machine() {
        return library().machines().stream()
                .filter(machine -> machine.isUsedBy(order.asRead().rules()))
                .findFirst();
    }

    public void useMachine(String name) {
        library()
                .machine(name)
                .ifPresent(machine -> order.replace(() ->
                        order.rules().putRules(machine.appliedTo(order.asRead().rules()))));
    }

    /** Under a name that the planner gives; a machine that has it already is replaced, if the planner agrees. */
    public void saveAsMachine() {
        order.attempt(() -> {
            Job job = order.validJob();
            dialogs.askForText(
                            tr("The name of the machine that has this job's rules:"),
                            machine().map(NamedMachine::name).orElse(""))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .filter(name -> library()
                                    .machine(name)
                                    .filter(known -> !known.example())
                                    .isEmpty()
                            || dialogs.confirm(
                                    tr("Replace {0}?", name),
                                    tr("The library has a machine of that name already."),
                                    tr("Replace")))
                    .filter(name -> stored.change(
                            library -> library.with(new NamedMachine(name, false, job.rules()), job.unit())))
                    .ifPresent(name -> status.accept(tr("Added to the library: {0}", name)));
        });
    }

    private void ask(LibraryTable table, Map<String, String> cells, Consumer<Library> onAdded) {
        showNewEntry.accept(new NewEntryViewModel(
                table,
                library(),
                cells,
                added -> {
                    boolean written = stored.change(library -> library.plus(added));
                    if (written) {
                        onAdded.accept(added);
                    }
                    return written;
                },
                dialogs));
    }
}
