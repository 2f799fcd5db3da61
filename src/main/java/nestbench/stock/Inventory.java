package nestbench.stock;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.Axis;
import nestbench.model.ExtraFields;
import nestbench.model.Numbers;
import nestbench.model.Size;
import nestbench.model.Stock;
import nestbench.model.Trim;
import org.jspecify.annotations.Nullable;

/** The table of stock, within one transaction. */
final class Inventory {
    /** Converting to inches and back can move a size by this many millionths of a millimetre. */
    private static final long CONVERSION_NOISE = 26;

    private final Database database;
    private final Map<String, Stock> byId = new LinkedHashMap<>();

    Inventory(Database database) throws SQLException {
        this.database = database;
        database.query("SELECT * FROM stock ORDER BY rowid", Inventory::read)
                .forEach(stock -> byId.put(stock.id(), stock));
    }

    Collection<Stock> all() {
        return byId.values();
    }

    @Nullable
    Stock get(String id) {
        return byId.get(id);
    }

    /** The rows of this kind, material and size, whatever their ids. */
    List<Stock> sameAs(Stock stock) {
        return all().stream().filter(held -> isSameStock(held, stock)).toList();
    }

    static boolean isSameStock(Stock one, Stock other) {
        return one.kind() == other.kind()
                && one.material().equals(other.material())
                && Stream.of(Axis.values())
                        .allMatch(axis ->
                                Math.abs(one.size().along(axis) - other.size().along(axis)) <= CONVERSION_NOISE);
    }

    /** The id itself if it is free, and otherwise with the first free number after it. */
    String freeId(String id) {
        return Stream.concat(
                        Stream.of(id),
                        IntStream.iterate(2, number -> number + 1).mapToObj(number -> id + "-" + number))
                .filter(each -> !byId.containsKey(each))
                .findFirst()
                .orElseThrow();
    }

    /** Adds a row, or replaces the one with its id. */
    void put(Stock stock) throws SQLException {
        Optional<Trim> trim = Optional.ofNullable(stock.trim());
        String sql = byId.put(stock.id(), stock) == null
                ? "INSERT INTO stock VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12)"
                : "UPDATE stock SET kind = ?2, material = ?3, length = ?4, width = ?5, quantity = ?6, cost = ?7, trim_left = ?8, trim_right = ?9, trim_bottom = ?10, trim_top = ?11, place = ?12 WHERE id = ?1";
        database.update(
                sql,
                stock.id(),
                stock.kind().name(),
                stock.material(),
                stock.size().length(),
                stock.size().width(),
                stock.quantity(),
                stock.cost() == null ? null : Numbers.plain(stock.cost()),
                trim.map(Trim::left).orElse(null),
                trim.map(Trim::right).orElse(null),
                trim.map(Trim::bottom).orElse(null),
                trim.map(Trim::top).orElse(null),
                stock.place());
    }

    void remove(String id) throws SQLException {
        byId.remove(id);
        database.update("DELETE FROM stock WHERE id = ?", id);
    }

    /** Unlimited stock stays unlimited. */
    void change(Stock stock, long pieces) throws SQLException {
        if (stock.available() != Stock.UNLIMITED) {
            put(stock.withQuantity((int) Math.min(Stock.UNLIMITED - 1L, stock.available() + pieces)));
        }
    }

    private static Stock read(ResultSet row) throws SQLException {
        String cost = row.getString("cost");
        Trim trim = row.getObject("trim_left") == null
                ? null
                : new Trim(
                        row.getLong("trim_left"),
                        row.getLong("trim_right"),
                        row.getLong("trim_bottom"),
                        row.getLong("trim_top"));
        return new Stock(
                Stock.Kind.valueOf(row.getString("kind")),
                row.getString("id"),
                row.getString("material"),
                new Size(row.getLong("length"), row.getLong("width")),
                row.getObject("quantity") == null ? null : row.getInt("quantity"),
                cost == null ? null : new BigDecimal(cost),
                trim,
                row.getString("place"),
                ExtraFields.NONE);
    }
}
