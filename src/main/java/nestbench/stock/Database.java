package nestbench.stock;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import nestbench.model.BadInputException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** One transaction on a stock room's file. It holds the write lock from the start, so what it has read stays true until it ends. */
final class Database {
    /** "NEST", in the file's header: what tells a stock room from any other SQLite file. */
    private static final int APPLICATION_ID = 0x4e455354;

    private static final int VERSION = 1;
    private static final int MILLIS_TO_WAIT_FOR_OTHERS = 20_000;

    /** Lengths are millionths of a millimetre. A null quantity is unlimited; a row that has run out stays, for undo. */
    private static final String SCHEMA = """
            CREATE TABLE stock (id TEXT PRIMARY KEY, kind TEXT NOT NULL, material TEXT NOT NULL, length INTEGER NOT NULL,
              width INTEGER NOT NULL, quantity INTEGER CHECK (quantity >= 0), cost TEXT, trim_left INTEGER, trim_right INTEGER,
              trim_bottom INTEGER, trim_top INTEGER, place TEXT NOT NULL);
            CREATE TABLE releases (number INTEGER PRIMARY KEY, plan TEXT NOT NULL UNIQUE, job TEXT NOT NULL, released TEXT NOT NULL);
            CREATE TABLE movements (plan TEXT NOT NULL, stock TEXT NOT NULL, change INTEGER NOT NULL)""";

    /** Reads one row of a query. */
    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Work that is done wholly or not at all. */
    @FunctionalInterface
    interface Work<T> {
        T doIn(Database database) throws SQLException;
    }

    private final Connection connection;

    private Database(Connection connection) {
        this.connection = connection;
    }

    static <T> T transact(Path file, Work<T> work) {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(MILLIS_TO_WAIT_FOR_OTHERS);
        // As a URI, so that a question mark in the name is not taken for the start of settings.
        try (Connection connection =
                config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri())) {
            Database database = new Database(connection);
            database.update("BEGIN IMMEDIATE");
            database.prepare(file);
            T result = work.doIn(database);
            database.update("COMMIT");
            return result;
        } catch (SQLException e) {
            if (e.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code) {
                throw notAStockRoom(file);
            }
            throw new BadInputException(
                    tr("Cannot use the stock room {0}, and nothing in it was changed: {1}", file, e.getMessage()), e);
        }
    }

    void update(String sql, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = bound(sql, values)) {
            statement.executeUpdate();
        }
    }

    <T> List<T> query(String sql, RowReader<T> reader, Object... values) throws SQLException {
        try (PreparedStatement statement = bound(sql, values);
                ResultSet results = statement.executeQuery()) {
            List<T> rows = new ArrayList<>();
            while (results.next()) {
                rows.add(reader.read(results));
            }
            return rows;
        }
    }

    private PreparedStatement bound(String sql, @Nullable Object[] values) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int index = 0; index < values.length; index++) {
            statement.setObject(index + 1, values[index]);
        }
        return statement;
    }

    private void prepare(Path file) throws SQLException {
        int application = number("PRAGMA application_id");
        if (application == 0 && file.toFile().length() == 0) {
            for (String statement : SCHEMA.split(";", -1)) {
                update(statement);
            }
            update("PRAGMA application_id = " + APPLICATION_ID);
            update("PRAGMA user_version = " + VERSION);
        } else if (application != APPLICATION_ID) {
            throw notAStockRoom(file);
        } else if (number("PRAGMA user_version") > VERSION) {
            throw new BadInputException(tr("{0} comes from a newer version of Nestbench; upgrade to open it.", file));
        }
    }

    private int number(String sql) throws SQLException {
        return query(sql, row -> row.getInt(1)).get(0);
    }

    private static BadInputException notAStockRoom(Path file) {
        return new BadInputException(
                tr("{0} is not a stock room, and was left as it is; give a stock room's file, or a new name.", file));
    }
}
