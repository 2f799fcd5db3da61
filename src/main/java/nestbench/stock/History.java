package nestbench.stock;

import static nestbench.words.Words.tr;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/** The changes that have been made to the stock, within one transaction. */
final class History {
    private record Side(boolean isAfter, Stock row) {}

    private static final String SELECT = "SELECT *, number AS id FROM changes WHERE replaced_by IS NULL ";

    private final Database database;

    History(Database database) {
        this.database = database;
    }

    /** The newest first. */
    List<Change> changes() throws SQLException {
        return database.query(SELECT + "ORDER BY number DESC", History::read);
    }

    /** The newest first. */
    List<Change> releases() throws SQLException {
        return changes().stream()
                .filter(change -> change.kind() == Change.Kind.RELEASE)
                .toList();
    }

    Change numbered(int number) throws SQLException {
        return database.query(SELECT + "AND number = ?", History::read, number).stream()
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        tr("The history has no change {0}; it may have been undone already.", number)));
    }

    /** The newest release of a job with the same name, or with mostly the same items. */
    Optional<Change> lastReleaseOf(Job job) throws SQLException {
        ItemDigest items = ItemDigest.of(job);
        return database
                .query(
                        SELECT + "AND kind = 'RELEASE' ORDER BY number DESC",
                        row -> Map.entry(read(row), row.getString("items")))
                .stream()
                .filter(release -> (!job.name().isBlank()
                                && release.getKey()
                                        .job()
                                        .strip()
                                        .equalsIgnoreCase(job.name().strip()))
                        || items.resembles(ItemDigest.parse(release.getValue())))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    List<RowChange> rowsOf(Change change) throws SQLException {
        Map<String, RowChange> byId = new LinkedHashMap<>();
        for (Side side : database.query(
                "SELECT * FROM changed_rows WHERE change = ? ORDER BY rowid",
                row -> new Side(row.getBoolean("is_after"), StockColumns.read(row)),
                change.number())) {
            RowChange known = byId.getOrDefault(side.row().id(), new RowChange(null, null));
            byId.put(
                    side.row().id(),
                    side.isAfter()
                            ? new RowChange(known.before(), side.row())
                            : new RowChange(side.row(), known.after()));
        }
        return List.copyOf(byId.values());
    }

    void recordRelease(Plan plan, List<RowChange> rows, @Nullable Change replaced) throws SQLException {
        // A plan that was replaced and is now released again must not come back a second time.
        database.update("UPDATE changes SET replaced_by = 0 WHERE plan = ?", plan.id());
        int number = insert(
                Change.Kind.RELEASE,
                plan.id(),
                plan.job().name(),
                ItemDigest.of(plan.job()).format(),
                rows);
        if (replaced != null) {
            database.update("UPDATE changes SET replaced_by = ? WHERE number = ?", number, replaced.number());
        }
    }

    /** The release that this one took the place of. */
    Optional<Change> replacedBy(Change change) throws SQLException {
        return database
                .query("SELECT *, number AS id FROM changes WHERE replaced_by = ?", History::read, change.number())
                .stream()
                .findFirst();
    }

    /** An addition or an edit that changed nothing is not kept. */
    void record(Change.Kind kind, String job, List<RowChange> rows) throws SQLException {
        if (!rows.isEmpty()) {
            insert(kind, null, job, "", rows);
        }
    }

    /** A release that it replaced is in the history again. */
    void forget(Change change) throws SQLException {
        database.update("UPDATE changes SET replaced_by = NULL WHERE replaced_by = ?", change.number());
        database.update("DELETE FROM changed_rows WHERE change = ?", change.number());
        database.update("DELETE FROM changes WHERE number = ?", change.number());
    }

    private int insert(Change.Kind kind, @Nullable String plan, String job, String items, List<RowChange> rows)
            throws SQLException {
        database.update(
                "INSERT INTO changes (kind, plan, job, items, made) VALUES (?, ?, ?, ?, ?)",
                kind.name(),
                plan,
                job,
                items,
                Instant.now().toString());
        int number = database.number("SELECT last_insert_rowid()");
        for (RowChange row : rows) {
            insertSide(number, false, row.before());
            insertSide(number, true, row.after());
        }
        return number;
    }

    private void insertSide(int change, boolean isAfter, @Nullable Stock row) throws SQLException {
        if (row != null) {
            database.update(
                    "INSERT INTO changed_rows (%s, change, is_after) VALUES (%s, ?15, ?16)"
                            .formatted(StockColumns.NAMES, StockColumns.PLACEHOLDERS),
                    StockColumns.valuesOf(row, change, isAfter));
        }
    }

    private static Change read(ResultSet row) throws SQLException {
        return new Change(
                row.getInt("number"),
                StockColumns.parsed(row, "kind", Change.Kind::valueOf),
                Objects.requireNonNullElse(row.getString("plan"), ""),
                row.getString("job"),
                StockColumns.parsed(row, "made", Instant::parse));
    }
}
