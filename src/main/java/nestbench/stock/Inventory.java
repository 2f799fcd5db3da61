package nestbench.stock;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.BadInputException;
import nestbench.model.job.Stock;
import nestbench.words.LocalNumbers;
import org.jspecify.annotations.Nullable;

/** The table of stock, within one transaction. It remembers how it began, so that it can say what has changed. */
final class Inventory {
    /** Converting to inches and back can move a size by this many millionths of a millimetre. */
    private static final long CONVERSION_NOISE = 26;

    private final Database database;
    private final Map<String, Stock> byId = new LinkedHashMap<>();
    private final Map<String, Stock> atFirst;

    Inventory(Database database) throws SQLException {
        this.database = database;
        database.query("SELECT * FROM stock ORDER BY rowid", StockColumns::read)
                .forEach(stock -> byId.put(stock.id(), stock));
        atFirst = new LinkedHashMap<>(byId);
    }

    Collection<Stock> all() {
        return byId.values();
    }

    @Nullable
    Stock get(String id) {
        return byId.get(id);
    }

    /** The rows of this kind, material, size and defects, whatever their ids, the oldest first. */
    List<Stock> sameAs(Stock stock) {
        return all().stream().filter(held -> isSameStock(held, stock)).toList();
    }

    static boolean isSameStock(Stock one, Stock other) {
        return isSameButForDefects(one, other) && hasSameDefects(one, other);
    }

    static boolean isSameButForDefects(Stock one, Stock other) {
        return one.kind() == other.kind()
                && one.material().equals(other.material())
                && isNear(one.size().length(), other.size().length())
                && isNear(one.size().width(), other.size().width());
    }

    /** In whatever order they are listed. */
    static boolean hasSameDefects(Stock one, Stock other) {
        return hasEachDefectOf(one, other) && hasEachDefectOf(other, one);
    }

    private static boolean hasEachDefectOf(Stock one, Stock other) {
        return other.defects().stream()
                .allMatch(defect -> one.defects().stream()
                        .anyMatch(own -> isNear(own.x(), defect.x())
                                && isNear(own.y(), defect.y())
                                && isNear(own.length(), defect.length())
                                && isNear(own.width(), defect.width())));
    }

    private static boolean isNear(long one, long other) {
        return Math.abs(one - other) <= CONVERSION_NOISE;
    }

    static boolean isSamePrice(Stock one, Stock other) {
        return Comparator.nullsFirst(BigDecimal::compareTo).compare(one.cost(), other.cost()) == 0;
    }

    /** A remnant or a flawed sheet is known by its label. Nothing joins its row, and it cannot be bought again. */
    static boolean isOneOff(Stock stock) {
        return stock.isRemnant() || stock.hasDefects();
    }

    /** Such a row is kept out of sight, only so that an undo can bring it back. */
    static boolean isUsedUpOneOff(Stock stock) {
        return isOneOff(stock) && stock.available() == 0;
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
        String sql = byId.put(stock.id(), stock) == null
                ? "INSERT INTO stock (%s) VALUES (%s)"
                : "UPDATE stock SET (%s) = (%s) WHERE id = ?1";
        database.update(sql.formatted(StockColumns.NAMES, StockColumns.PLACEHOLDERS), StockColumns.valuesOf(stock));
    }

    void remove(String id) throws SQLException {
        byId.remove(id);
        database.update("DELETE FROM stock WHERE id = ?", id);
    }

    /** If a used-up remnant or flawed sheet has this id, gives it another, in the history too. This counts as no change. */
    void reclaimId(String id) throws SQLException {
        Stock held = byId.get(id);
        if (held != null && isUsedUpOneOff(held) && held.equals(atFirst.get(id))) {
            Stock renamed = held.withId(freeId(id));
            remove(id);
            put(renamed);
            atFirst.remove(id);
            atFirst.put(renamed.id(), renamed);
            database.update("UPDATE changed_rows SET id = ? WHERE id = ?", renamed.id(), id);
        }
    }

    /** Adds pieces to a row, or takes them from it. Unlimited stock stays unlimited, and a count stays a count. */
    Stock change(Stock stock, long pieces) throws SQLException {
        if (!stock.isUnlimited() && stock.available() + pieces >= Stock.UNLIMITED) {
            throw new BadInputException(tr(
                    "{0} would have {1} pieces, which is too many to count; check its quantity.",
                    stock.id(), LocalNumbers.grouped(stock.available() + pieces)));
        }
        Stock changed = stock.isUnlimited() ? stock : stock.withQuantity((int) (stock.available() + pieces));
        put(changed);
        return changed;
    }

    /** The rows that differ from what they were at first. */
    List<RowChange> changes() {
        return Stream.concat(atFirst.keySet().stream(), byId.keySet().stream())
                .distinct()
                .filter(id -> !Objects.equals(atFirst.get(id), byId.get(id)))
                .map(id -> new RowChange(atFirst.get(id), byId.get(id)))
                .toList();
    }

    /** No job can be planned on a material that has sheets with prices and without, so no change may make one. */
    void requireEvenlyPriced() {
        Set<String> known =
                unevenlyPriced(atFirst.values()).map(Stock::material).collect(Collectors.toSet());
        unevenlyPriced(all())
                .filter(sheet -> !known.contains(sheet.material()))
                .findFirst()
                .ifPresent(sheet -> {
                    throw new BadInputException(tr(
                            "Nothing was changed: sheet {0} would have no price, though another sheet of the material \"{1}\" has one, and no job could be planned on them. Give each sheet of that material a price.",
                            sheet.id(), sheet.material()));
                });
    }

    /** The sheets with no price, of the materials that have priced ones too. */
    private static Stream<Stock> unevenlyPriced(Collection<Stock> rows) {
        List<Stock> sheets = rows.stream()
                .filter(row -> !row.isRemnant() && !isUsedUpOneOff(row))
                .toList();
        Set<String> priced = sheets.stream()
                .filter(sheet -> sheet.cost() != null)
                .map(Stock::material)
                .collect(Collectors.toSet());
        return sheets.stream().filter(sheet -> sheet.cost() == null && priced.contains(sheet.material()));
    }
}
