package nestbench.stock;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import nestbench.model.BadValueException;
import nestbench.model.ExtraFields;
import nestbench.model.Numbers;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;
import nestbench.model.rules.Saw;
import nestbench.model.rules.Trim;
import org.jspecify.annotations.Nullable;

/** A row of stock as SQL values, and back. SQLite lets any column hold anything, so each value is checked as it is read. */
final class StockColumns {
    static final String NAMES =
            "id, kind, material, length, width, quantity, cost, trim_left, trim_right, trim_bottom, trim_top, place, book, defects";
    static final String PLACEHOLDERS = "?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14";

    /** Twice any size that a job may hold, so that only damage reaches it. */
    private static final long LONGEST = 2 * Unit.MM.longest();

    private StockColumns() {}

    /** In the order of the names, with any further values after them. */
    static @Nullable Object[] valuesOf(Stock stock, Object... further) {
        Optional<Trim> trim = Optional.ofNullable(stock.trim());
        List<@Nullable Object> values = new ArrayList<>(Arrays.<@Nullable Object>asList(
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
                stock.place(),
                stock.book(),
                stock.hasDefects() ? textOf(stock.defects()) : null));
        values.addAll(List.of(further));
        return values.toArray();
    }

    /** Throws {@link BadValueException}, naming the row, the column and the value. */
    static Stock read(ResultSet row) throws SQLException {
        Trim trim = row.getObject("trim_left") == null
                ? null
                : new Trim(
                        whole(row, "trim_left", 0, LONGEST),
                        whole(row, "trim_right", 0, LONGEST),
                        whole(row, "trim_bottom", 0, LONGEST),
                        whole(row, "trim_top", 0, LONGEST));
        return new Stock(
                parsed(row, "kind", Stock.Kind::valueOf),
                parsed(row, "id", Function.identity()),
                row.getString("material"),
                new Size(whole(row, "length", 1, LONGEST), whole(row, "width", 1, LONGEST)),
                row.getObject("quantity") == null ? null : (int) whole(row, "quantity", 0, Integer.MAX_VALUE),
                row.getObject("cost") == null ? null : price(row),
                trim,
                row.getString("place"),
                row.getObject("book") == null ? null : (int) whole(row, "book", 1, Saw.MOST_SHEETS_IN_A_BOOK),
                row.getObject("defects") == null ? List.of() : parsed(row, "defects", StockColumns::defectsIn),
                ExtraFields.NONE);
    }

    /** A column's text, through a parser that throws if it cannot read it. The row must have a column {@code id}. */
    static <T> T parsed(ResultSet row, String column, Function<String, T> parser) throws SQLException {
        String text = row.getString(column);
        if (text == null) {
            throw badValue(row, column);
        }
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | DateTimeParseException | BadValueException e) {
            throw badValue(row, column);
        }
    }

    /** "x y length width", with semicolons between defects. */
    private static String textOf(List<Rect> defects) {
        return defects.stream()
                .map(defect -> defect.x() + " " + defect.y() + " " + defect.length() + " " + defect.width())
                .collect(Collectors.joining(";"));
    }

    private static List<Rect> defectsIn(String text) {
        return Stream.of(text.split(";", -1)).map(StockColumns::defectIn).toList();
    }

    private static Rect defectIn(String text) {
        long[] numbers =
                Stream.of(text.split(" ", -1)).mapToLong(Long::parseLong).toArray();
        if (numbers.length != 4
                || LongStream.of(numbers).anyMatch(number -> number < 0 || number > LONGEST)
                || numbers[2] == 0
                || numbers[3] == 0) {
            throw new IllegalArgumentException(text);
        }
        return new Rect(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    private static BigDecimal price(ResultSet row) throws SQLException {
        BigDecimal price = parsed(row, "cost", Numbers::parse);
        if (price.signum() < 0) {
            throw badValue(row, "cost");
        }
        return price;
    }

    private static long whole(ResultSet row, String column, long least, long most) throws SQLException {
        long number = parsed(row, column, Long::valueOf);
        if (number < least || number > most) {
            throw badValue(row, column);
        }
        return number;
    }

    private static BadValueException badValue(ResultSet row, String column) throws SQLException {
        return new BadValueException(tr(
                "row {0} has \"{1}\" as its {2}",
                row.getString("id"), Numbers.shortened(String.valueOf(row.getString(column))), column));
    }
}
