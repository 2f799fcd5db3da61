package nestbench.stock;

import static nestbench.words.Words.tr;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nestbench.model.BadInputException;
import nestbench.model.Plan;
import nestbench.model.Stock;
import nestbench.model.Unit;

/** The releases and what each took out and brought in, within one transaction. */
final class Ledger {
    private record Need(Stock stock, long pieces) {}

    private record Movement(String stock, long change) {}

    private final Database database;
    private final Inventory inventory;

    Ledger(Database database) throws SQLException {
        this.database = database;
        inventory = new Inventory(database);
    }

    static List<Release> releases(Database database) throws SQLException {
        return database.query(
                "SELECT plan, job, released FROM releases ORDER BY number DESC",
                row -> new Release(row.getString(1), row.getString(2), Instant.parse(row.getString(3))));
    }

    /** Makes the releases that moved a row follow it to another id. */
    static void renameStock(Database database, String id, String newId) throws SQLException {
        database.update("UPDATE movements SET stock = ? WHERE stock = ?", newId, id);
    }

    Booking preview(Plan plan) throws SQLException {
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
        for (Need need : needsOf(plan)) {
            Stock wanted = need.stock();
            long left = need.pieces();
            for (Stock held : sourcesOf(wanted)) {
                long some = Math.min(left, held.available() - taken.getOrDefault(held, 0L));
                if (some > 0) {
                    taken.merge(held, some, Long::sum);
                    left -= some;
                }
            }
            if (left > 0) {
                missing.add(left + " × " + Booking.name(wanted));
            }
        }
        if (!missing.isEmpty()) {
            throw new BadInputException(tr(
                    "The stock room lacks {0}. Add it, or optimize again with the stock that is there.",
                    String.join("; ", missing)));
        }
        return new Booking(
                taken,
                plan.offcuts().stream()
                        .map(offcut -> offcut.converted(unit, Unit.MM).withId(inventory.freeId(offcut.id())))
                        .toList());
    }

    Booking release(Plan plan) throws SQLException {
        Booking booking = preview(plan);
        database.update(
                "INSERT INTO releases (plan, job, released) VALUES (?, ?, ?)",
                plan.id(),
                plan.job().name(),
                Instant.now().toString());
        for (Map.Entry<Stock, Long> out : booking.taken().entrySet()) {
            inventory.change(out.getKey(), -out.getValue());
            database.update(
                    "INSERT INTO movements VALUES (?, ?, ?)",
                    plan.id(),
                    out.getKey().id(),
                    -out.getValue());
        }
        for (Stock offcut : booking.offcuts()) {
            inventory.put(offcut);
            database.update("INSERT INTO movements VALUES (?, ?, 1)", plan.id(), offcut.id());
        }
        return booking;
    }

    Release undo() throws SQLException {
        Release last = releases(database).stream()
                .findFirst()
                .orElseThrow(() -> new BadInputException(tr("There is no release to undo.")));
        for (Movement movement : database.query(
                "SELECT stock, change FROM movements WHERE plan = ?",
                row -> new Movement(row.getString(1), row.getLong(2)),
                last.plan())) {
            Stock stock = inventory.get(movement.stock());
            if (movement.change() > 0) {
                inventory.remove(movement.stock());
            } else if (stock == null) {
                throw new BadInputException(tr(
                        "The release of plan {0} cannot be undone, because {1} has been deleted since. Add it again first.",
                        last.plan(), movement.stock()));
            } else {
                inventory.change(stock, -movement.change());
            }
        }
        database.update("DELETE FROM movements WHERE plan = ?", last.plan());
        database.update("DELETE FROM releases WHERE plan = ?", last.plan());
        return last;
    }

    /** Stock that names a row comes first, so that stock with a choice of rows does not take that one from it. */
    private List<Need> needsOf(Plan plan) {
        return plan.stockUsed().entrySet().stream()
                .map(used -> new Need(used.getKey().converted(plan.job().unit(), Unit.MM), used.getValue()))
                .sorted(Comparator.comparing(need -> rowNamedBy(need.stock()).isEmpty()))
                .toList();
    }

    /** The row with its id; or, if the plan's ids are a job's own and not the room's, any rows of the same stock. */
    private List<Stock> sourcesOf(Stock wanted) {
        return rowNamedBy(wanted).map(List::of).orElseGet(() -> inventory.sameAs(wanted));
    }

    private Optional<Stock> rowNamedBy(Stock wanted) {
        return Optional.ofNullable(inventory.get(wanted.id())).filter(named -> Inventory.isSameStock(named, wanted));
    }
}
