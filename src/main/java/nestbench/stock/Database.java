package nestbench.stock;

import static nestbench.words.Words.tr;

import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import nestbench.model.BadInputException;
import nestbench.model.BadValueException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** One transaction on a stock room's file. It holds the write lock from the start, so what it has read stays true until it ends. */
final class Database {
    private static final int MILLIS_TO_WAIT_FOR_OTHERS = 20_000;

    /** What a transaction may do to the file. */
    enum Access {
        /** Nothing, so it works on a file that is read-only. */
        READ,
        /** It makes its changes, to see what comes of them, and then drops them. */
        PREVIEW,
        WRITE,
        /** As WRITE, and it makes the file if there is none. */
        CREATE
    }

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

    static <T> T transact(Path file, Access access, Work<T> work) {
        if (access != Access.CREATE && !exists(file)) {
            throw new BadInputException(tr(
                    "There is no stock room at {0}. Check its name and folder; adding stock starts a new one.", file));
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(MILLIS_TO_WAIT_FOR_OTHERS);
        try (Connection connection =
                config.createConnection(addressOf(file.toAbsolutePath().toUri()))) {
            Database database = new Database(connection);
            database.update("BEGIN IMMEDIATE");
            Schema.prepare(database, file, access == Access.READ);
            T result = work.doIn(database);
            database.update(access == Access.WRITE || access == Access.CREATE ? "COMMIT" : "ROLLBACK");
            return result;
        } catch (BadValueException e) {
            throw new BadInputException(
                    tr(
                            "The stock room {0} is damaged, and was left as it is: {1}. Restore it from a backup, or correct that value with an SQLite editor.",
                            file, e.getMessage()),
                    e);
        } catch (SQLException e) {
            if (e.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code) {
                throw Schema.notAStockRoom(file);
            }
            throw new BadInputException(
                    tr("Cannot use the stock room {0}, and nothing in it was changed: {1}", file, e.getMessage()), e);
        }
    }

    /** A first addition that was refused leaves an empty file, which is no stock room yet. */
    static boolean exists(Path file) {
        return file.toFile().length() > 0;
    }

    /**
     * A URI, so that a question mark in the name is not taken for the start of settings. Windows puts a share's server in
     * the URI's authority, which SQLite refuses; it takes the server as the start of the path.
     */
    static String addressOf(URI file) {
        String server = file.getRawAuthority() == null ? "" : "//" + file.getRawAuthority();
        return "jdbc:sqlite:file://" + server + file.getRawPath();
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

    int number(String sql) throws SQLException {
        return query(sql, row -> row.getInt(1)).get(0);
    }

    private PreparedStatement bound(String sql, @Nullable Object[] values) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int index = 0; index < values.length; index++) {
            statement.setObject(index + 1, values[index]);
        }
        return statement;
    }
}
