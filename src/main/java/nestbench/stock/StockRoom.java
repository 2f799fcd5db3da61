package nestbench.stock;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import nestbench.model.BadInputException;
import nestbench.model.Fault;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.JobFaults;
import nestbench.model.Plan;
import nestbench.model.Stock;
import nestbench.model.Unit;

/** Each method is one transaction, so several programs may share a file. The file is made on first use. */
public record StockRoom(Path file) {
    /** Everything but the remnants that are used up. A sheet size that has run out stays, to be restocked. */
    public List<Stock> contents() {
        return Database.transact(
                file,
                database -> new Inventory(database)
                        .all().stream().filter(stock -> !isUsedUpRemnant(stock)).toList());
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

    /** Takes in a job's stock. Equal sheets are merged, and an id that is taken gets a number. Returns the rows as they now stand. */
    public List<Stock> add(Job job) {
        return Database.transact(file, database -> {
            Inventory inventory = new Inventory(database);
            List<Stock> added = new ArrayList<>();
            for (Stock stock : job.stock().stream()
                    .map(each -> each.converted(job.unit(), Unit.MM))
                    .toList()) {
                Stock equal = stock.isRemnant()
                        ? null
                        : inventory.sameAs(stock).stream()
                                .filter(held -> held.price().compareTo(stock.price()) == 0
                                        && Objects.equals(held.trim(), stock.trim()))
                                .findFirst()
                                .orElse(null);
                Stock row = equal == null
                        ? stock.withId(inventory.freeId(stock.id()))
                        : equal.withQuantity(
                                (long) equal.available() + stock.available() >= Stock.UNLIMITED
                                        ? null
                                        : equal.available() + stock.available());
                inventory.put(row);
                added.add(row);
            }
            return added;
        });
    }

    /** Makes the edits that turned one list into the other, unless another program has changed one of those rows meanwhile. */
    public void edit(List<Stock> before, List<Stock> after) {
        Set<Stock> gone = new HashSet<>(before);
        after.forEach(gone::remove);
        Set<Stock> fresh = new LinkedHashSet<>(after);
        before.forEach(fresh::remove);
        Set<String> goneIds = gone.stream().map(Stock::id).collect(Collectors.toSet());
        Set<String> freshIds = fresh.stream().map(Stock::id).collect(Collectors.toSet());
        Database.transact(file, database -> {
            Inventory inventory = new Inventory(database);
            for (Stock old : gone) {
                requireUndisturbed(old.equals(inventory.get(old.id())), old);
                if (!freshIds.contains(old.id())) {
                    inventory.remove(old.id());
                }
            }
            for (Stock stock : fresh) {
                Stock held = inventory.get(stock.id());
                if (held != null && !goneIds.contains(stock.id())) {
                    requireUndisturbed(isUsedUpRemnant(held), stock);
                    // It is out of sight, so its id looks free; but an undo may yet bring it back.
                    String spareId = inventory.freeId(held.id());
                    inventory.put(held.withId(spareId));
                    Ledger.renameStock(database, held.id(), spareId);
                }
                inventory.put(stock);
            }
            return inventory;
        });
    }

    /** What {@link #release} would do now, or why it would be refused. */
    public Booking preview(Plan plan) {
        return Database.transact(file, database -> new Ledger(database).preview(plan));
    }

    public Booking release(Plan plan) {
        return Database.transact(file, database -> new Ledger(database).release(plan));
    }

    /** The newest first. */
    public List<Release> releases() {
        return Database.transact(file, Ledger::releases);
    }

    /** Takes the last release back, and returns it. */
    public Release undo() {
        return Database.transact(file, database -> new Ledger(database).undo());
    }

    private static boolean isUsedUpRemnant(Stock stock) {
        return stock.isRemnant() && stock.available() == 0;
    }

    private static void requireUndisturbed(boolean undisturbed, Stock stock) {
        if (!undisturbed) {
            throw new BadInputException(tr(
                    "{0} has been changed by another program, so nothing was saved. Reload the stock room, and make the edit again.",
                    stock.id()));
        }
    }
}
