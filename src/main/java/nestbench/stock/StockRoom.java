package nestbench.stock;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import nestbench.model.BadInputException;
import nestbench.model.faults.Fault;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.library.Library;
import nestbench.model.plan.Plan;
import nestbench.stock.Database.Access;
import org.jspecify.annotations.Nullable;

/** Each method is one transaction, so several programs may share a file. Only adding or editing stock makes the file. */
public record StockRoom(Path file) {
    public boolean exists() {
        return Database.exists(file);
    }

    /** Makes an empty room, unless there is one. */
    public void create() {
        Database.transact(file, Access.CREATE, Inventory::new);
    }

    /** Everything but the remnants and flawed sheets that are used up. A sheet size that has run out stays, to be restocked. */
    public List<Stock> contents() {
        return Database.transact(file, Access.READ, Inventory::new).all().stream()
                .filter(stock -> !Inventory.isUsedUpOneOff(stock))
                .toList();
    }

    /** The job with the room's stock of its materials in place of its own. */
    public Job supply(Job job) {
        Set<String> materials = job.items().stream().map(Item::material).collect(Collectors.toSet());
        Job supplied = job.withStock(contents().stream()
                .filter(stock -> stock.available() > 0 && materials.contains(stock.material()))
                .map(stock -> stock.converted(Unit.MM, job.unit()))
                .toList());
        if (supplied.stock().isEmpty()) {
            throw new BadInputException(
                    tr("The stock room {0} has nothing of this job's materials; add stock to it.", file));
        }
        for (Fault fault : JobFaults.of(supplied)) {
            throw new BadInputException(tr("The stock room {0} cannot supply this job: {1}.", file, fault.message()));
        }
        return supplied;
    }

    /** For a job that the room has supplied: a warning if its stock holds offcuts of an earlier release of that same job. */
    public Optional<String> doubtAbout(Job supplied) {
        return Database.transact(file, Access.READ, database -> new History(database).lastReleaseOf(supplied))
                .filter(release -> supplied.remnants().stream()
                        .anyMatch(remnant -> remnant.id().startsWith(release.plan() + "-")))
                .map(release -> tr(
                        "This job was released before, as plan {0}, and the stock holds that plan's offcuts. If it was never cut, they do not exist: undo that release, and take the stock again.",
                        release.plan()));
    }

    /** Takes in a job's stock. Equal sheets are merged, and an id that is taken gets a number. */
    public Receipt add(Job job) {
        return Database.transact(file, Access.CREATE, database -> Addition.takeIn(database, job));
    }

    /** Makes the edits that turned one list into the other, unless another program has changed one of those rows meanwhile. */
    public void edit(List<Stock> before, List<Stock> after) {
        Database.transact(file, Access.CREATE, database -> RowEdits.apply(database, before, after));
    }

    /** The shop's library; nothing until one has been saved. */
    public Optional<Library> library() {
        return Database.transact(file, Access.READ, StoredLibrary::read);
    }

    /**
     * Changes the library as it now stands, and returns the result.
     *
     * @param starting stands for it if none has been saved
     */
    public Library changeLibrary(Library starting, UnaryOperator<Library> change) {
        return Database.transact(
                file,
                Access.CREATE,
                database -> StoredLibrary.write(
                        database, change.apply(StoredLibrary.read(database).orElse(starting))));
    }

    /** The last release of another plan for what looks like the same job. Unless it was cut, the plan should replace it. */
    public Optional<Change> earlierReleaseOf(Plan plan) {
        return Database.transact(file, Access.READ, database -> new History(database).lastReleaseOf(plan.job()))
                .filter(release -> !release.plan().equals(plan.id()));
    }

    /** What {@link #release} would do now, or why it would be refused. */
    public Booking preview(Plan plan, @Nullable Change replaced) {
        return Database.transact(file, Access.PREVIEW, database -> Release.book(database, plan, replaced));
    }

    /** Books a plan, and takes back the release that it replaces, if there is one. */
    public Booking release(Plan plan, @Nullable Change replaced) {
        return Database.transact(file, Access.WRITE, database -> Release.book(database, plan, replaced));
    }

    /** Every release, addition and edit that stands, the newest first. */
    public List<Change> history() {
        return Database.transact(file, Access.READ, database -> new History(database).changes());
    }

    /** The newest first. */
    public List<Change> releases() {
        return Database.transact(file, Access.READ, database -> new History(database).releases());
    }

    public List<RowChange> rowsOf(Change change) {
        return Database.transact(file, Access.READ, database -> new History(database).rowsOf(change));
    }

    /** Takes the last release back, and returns it. */
    public Change undoLastRelease() {
        return undo(database -> new History(database)
                .releases().stream()
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(tr("There is no release to undo."))));
    }

    /** Takes back the change with this number, and returns it. */
    public Change undo(int number) {
        return undo(database -> new History(database).numbered(number));
    }

    private Change undo(Database.Work<Change> choice) {
        return Database.transact(file, Access.WRITE, database -> {
            Change change = choice.doIn(database);
            Undo.takeBack(database, change);
            return change;
        });
    }
}
