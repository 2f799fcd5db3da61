package nestbench.stock;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.sql.SQLException;
import nestbench.model.BadInputException;

/** The tables of a stock room's file, and the way from each earlier version to this one. */
final class Schema {
    /** "NEST", in the file's header: what tells a stock room from any other SQLite file. */
    private static final int APPLICATION_ID = 0x4e455354;

    private static final int VERSION = 4;

    /** Lengths are millionths of a millimetre. A null quantity is unlimited; a row that has run out stays, for undo. */
    private static final String STOCK = """
            CREATE TABLE stock (id TEXT PRIMARY KEY, kind TEXT NOT NULL, material TEXT NOT NULL, length INTEGER NOT NULL,
                width INTEGER NOT NULL, quantity INTEGER CHECK (quantity >= 0), cost TEXT, trim_left INTEGER, trim_right INTEGER,
                trim_bottom INTEGER, trim_top INTEGER, place TEXT NOT NULL, book INTEGER,
                defects TEXT)""";

    /** A change keeps each row that it touched as it was before and after. A row that it made or deleted has one side only. A
     * release that another has replaced is kept out of sight, to come back if that one is undone. */
    private static final String HISTORY = """
            CREATE TABLE changes (number INTEGER PRIMARY KEY AUTOINCREMENT, kind TEXT NOT NULL, plan TEXT,
                job TEXT NOT NULL, items TEXT NOT NULL, made TEXT NOT NULL, replaced_by INTEGER);
            CREATE TABLE changed_rows (change INTEGER NOT NULL, is_after INTEGER NOT NULL, id TEXT NOT NULL, kind TEXT NOT NULL,
                material TEXT NOT NULL, length INTEGER NOT NULL, width INTEGER NOT NULL, quantity INTEGER, cost TEXT,
                trim_left INTEGER, trim_right INTEGER, trim_bottom INTEGER, trim_top INTEGER, place TEXT NOT NULL, book INTEGER,
                defects TEXT)""";

    /**
     * Version 1 kept only releases, and of those only how many pieces of each id went out or came in. That many before and
     * none after is undone in the same way. For a row that has since been deleted, only the id is known.
     */
    private static final String HISTORY_FROM_VERSION_1 = """
            INSERT INTO changes SELECT number, 'RELEASE', plan, job, '', released, NULL FROM releases;
            INSERT INTO changed_rows SELECT number, is_after, movements.stock, coalesce(kind, 'REMNANT'), coalesce(material, ''),
                    coalesce(length, 1), coalesce(width, 1), CASE WHEN is_after THEN max(change, 0) ELSE -change END,
                    cost, trim_left, trim_right, trim_bottom, trim_top, coalesce(place, ''), NULL, NULL
                FROM movements JOIN releases USING (plan) LEFT JOIN stock ON id = movements.stock
                    JOIN (SELECT 0 AS is_after UNION SELECT 1)
                WHERE (is_after OR change < 0) AND NOT (change < 0 AND kind IS 'SHEET' AND quantity IS NULL)
                ORDER BY movements.rowid""";

    /** The library is kept as the cells of its tables, so that a new column needs no new version. Rows count from 0. */
    private static final String LIBRARY =
            "CREATE TABLE library (part TEXT NOT NULL, position INTEGER NOT NULL, field TEXT NOT NULL, value TEXT NOT NULL)";

    private Schema() {}

    /** Gives the transaction this version's tables. One that only reads gets those that the file lacks as temporary ones. */
    static void prepare(Database database, Path file, boolean onlyReading) throws SQLException {
        int application = database.number("PRAGMA application_id");
        int version = database.number("PRAGMA user_version");
        if (application == 0 && !Database.exists(file)) {
            run(
                    database,
                    STOCK,
                    HISTORY,
                    LIBRARY,
                    "PRAGMA application_id = " + APPLICATION_ID,
                    "PRAGMA user_version = " + VERSION);
        } else if (application != APPLICATION_ID) {
            throw notAStockRoom(file);
        } else if (version > VERSION) {
            throw new BadInputException(tr("{0} comes from a newer version of Nestbench; upgrade to open it.", file));
        } else if (version < VERSION && onlyReading) {
            standInFor(database, version);
        } else if (version < VERSION) {
            upgrade(database, version);
        }
    }

    private static void standInFor(Database database, int version) throws SQLException {
        run(database, LIBRARY.replace("CREATE TABLE", "CREATE TEMP TABLE"));
        if (version == 2) {
            run(
                    database,
                    "CREATE TEMP TABLE stock AS SELECT *, NULL AS defects FROM main.stock ORDER BY rowid",
                    "CREATE TEMP TABLE changed_rows AS SELECT *, NULL AS defects FROM main.changed_rows ORDER BY rowid");
        } else if (version == 1) {
            run(
                    database,
                    "CREATE TEMP TABLE stock AS SELECT *, NULL AS book, NULL AS defects FROM main.stock ORDER BY rowid",
                    HISTORY.replace("CREATE TABLE", "CREATE TEMP TABLE"),
                    HISTORY_FROM_VERSION_1);
        }
    }

    private static void upgrade(Database database, int version) throws SQLException {
        if (version == 2) {
            run(database, "ALTER TABLE changed_rows ADD COLUMN defects TEXT");
        } else if (version == 1) {
            run(
                    database,
                    "ALTER TABLE stock ADD COLUMN book INTEGER",
                    HISTORY,
                    HISTORY_FROM_VERSION_1,
                    "DROP TABLE releases; DROP TABLE movements");
        }
        if (version < 3) {
            run(database, "ALTER TABLE stock ADD COLUMN defects TEXT");
        }
        run(database, LIBRARY, "PRAGMA user_version = " + VERSION);
    }

    static BadInputException notAStockRoom(Path file) {
        return new BadInputException(
                tr("{0} is not a stock room, and was left as it is; give a stock room's file, or a new name.", file));
    }

    private static void run(Database database, String... scripts) throws SQLException {
        for (String statement : String.join(";", scripts).split(";", -1)) {
            database.update(statement);
        }
    }
}
