package nestbench.stock;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.Axis;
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
    /** Converting to inches and back can move a size by this many millionths of a millimetre. */
    private static final long CONVERSION_NOISE = 26;

    private record Movement(String stock, long change) {}

    /** Everything but the remnants that are used up. A sheet size that has run out stays, to be restocked. */
    public List<Stock> contents() {
        return Database.transact(
                file,
                database -> new Racks(database)
                        .all().stream()
                                .filter(stock -> !stock.isRemnant() || stock.available() > 0)
                                .toList());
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
            Racks racks = new Racks(database);
            List<Stock> added = new ArrayList<>();
            for (Stock stock : job.stock().stream()
                    .map(each -> each.converted(job.unit(), Unit.MM))
                    .toList()) {
                Stock equal = stock.isRemnant()
                        ? null
                        : racks.all().stream()
                                .filter(held -> isSameStock(held, stock)
                                        && held.price().compareTo(stock.price()) == 0
                                        && Objects.equals(held.trim(), stock.trim()))
                                .findFirst()
                                .orElse(null);
                Stock row = equal == null
                        ? stock.withId(racks.freeId(stock.id()))
                        : equal.withQuantity(
                                (long) equal.available() + stock.available() >= Stock.UNLIMITED
                                        ? null
                                        : equal.available() + stock.available());
                racks.put(row);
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
            Racks racks = new Racks(database);
            for (Stock old : gone) {
                requireUndisturbed(old.equals(racks.get(old.id())), old);
                if (!freshIds.contains(old.id())) {
                    racks.remove(old.id());
                }
            }
            for (Stock stock : fresh) {
                Stock held = racks.get(stock.id());
                requireUndisturbed(held == null || held.available() == 0 || goneIds.contains(stock.id()), stock);
                racks.put(stock);
            }
            return racks;
        });
    }

    /** What {@link #release} would do now, or why it would be refused. */
    public Booking preview(Plan plan) {
        return Database.transact(file, database -> booking(plan, database, new Racks(database)));
    }

    public Booking release(Plan plan) {
        return Database.transact(file, database -> {
            Racks racks = new Racks(database);
            Booking booking = booking(plan, database, racks);
            database.update(
                    "INSERT INTO releases (plan, job, released) VALUES (?, ?, ?)",
                    plan.id(),
                    plan.job().name(),
                    Instant.now().toString());
            for (Map.Entry<Stock, Long> out : booking.taken().entrySet()) {
                racks.change(out.getKey(), -out.getValue());
                database.update(
                        "INSERT INTO movements VALUES (?, ?, ?)",
                        plan.id(),
                        out.getKey().id(),
                        -out.getValue());
            }
            for (Stock offcut : booking.offcuts()) {
                racks.put(offcut);
                database.update("INSERT INTO movements VALUES (?, ?, 1)", plan.id(), offcut.id());
            }
            return booking;
        });
    }

    /** The newest first. */
    public List<Release> releases() {
        return Database.transact(file, StockRoom::releases);
    }

    /** Takes the last release back, and returns it. */
    public Release undo() {
        return Database.transact(file, database -> {
            Release last = releases(database).stream()
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(tr("There is no release to undo.")));
            Racks racks = new Racks(database);
            for (Movement movement : database.query(
                    "SELECT stock, change FROM movements WHERE plan = ?",
                    row -> new Movement(row.getString(1), row.getLong(2)),
                    last.plan())) {
                Stock stock = racks.get(movement.stock());
                if (movement.change() > 0) {
                    racks.remove(movement.stock());
                } else if (stock == null) {
                    throw new BadInputException(tr(
                            "The release of plan {0} cannot be undone, because {1} has been deleted since. Add it again first.",
                            last.plan(), movement.stock()));
                } else {
                    racks.change(stock, -movement.change());
                }
            }
            database.update("DELETE FROM movements WHERE plan = ?", last.plan());
            database.update("DELETE FROM releases WHERE plan = ?", last.plan());
            return last;
        });
    }

    private static List<Release> releases(Database database) throws SQLException {
        return database.query(
                "SELECT plan, job, released FROM releases ORDER BY number DESC",
                row -> new Release(row.getString(1), row.getString(2), Instant.parse(row.getString(3))));
    }

    private static Booking booking(Plan plan, Database database, Racks racks) throws SQLException {
        if (plan.id().isBlank()) {
            throw new BadInputException(tr("The plan has no id to book it under. Solve its job again."));
        }
        if (releases(database).stream().anyMatch(release -> release.plan().equals(plan.id()))) {
            throw new BadInputException(tr(
                    "Plan {0} has been released already. To cut the job a second time, optimize it again.", plan.id()));
        }
        Unit unit = plan.job().unit();
        Map<Stock, Long> taken = new LinkedHashMap<>();
        List<String> missing = new ArrayList<>();
        plan.stockUsed().forEach((used, pieces) -> {
            Stock wanted = used.converted(unit, Unit.MM);
            long left = pieces;
            for (Stock held : sourcesOf(wanted, racks)) {
                long some = Math.min(left, held.available() - taken.getOrDefault(held, 0L));
                if (some > 0) {
                    taken.merge(held, some, Long::sum);
                    left -= some;
                }
            }
            if (left > 0) {
                missing.add(left + " × " + Booking.name(wanted));
            }
        });
        if (!missing.isEmpty()) {
            throw new BadInputException(tr(
                    "The stock room lacks {0}. Add it, or optimize again with the stock that is there.",
                    String.join("; ", missing)));
        }
        return new Booking(
                taken,
                plan.offcuts().stream()
                        .map(offcut -> offcut.converted(unit, Unit.MM).withId(racks.freeId(offcut.id())))
                        .toList());
    }

    /** The row with its id; or, if the plan's ids are a job's own and not the room's, any rows of the same stock. */
    private static List<Stock> sourcesOf(Stock wanted, Racks racks) {
        Stock named = racks.get(wanted.id());
        return named != null && isSameStock(named, wanted)
                ? List.of(named)
                : racks.all().stream().filter(held -> isSameStock(held, wanted)).toList();
    }

    private static boolean isSameStock(Stock one, Stock other) {
        return one.kind() == other.kind()
                && one.material().equals(other.material())
                && Stream.of(Axis.values())
                        .allMatch(axis ->
                                Math.abs(one.size().along(axis) - other.size().along(axis)) <= CONVERSION_NOISE);
    }

    private static void requireUndisturbed(boolean undisturbed, Stock stock) {
        if (!undisturbed) {
            throw new BadInputException(tr(
                    "{0} has been changed by another program, so nothing was saved. Reload the stock room, and make the edit again.",
                    stock.id()));
        }
    }
}
