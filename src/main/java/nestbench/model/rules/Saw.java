package nestbench.model.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import nestbench.model.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * How long the saw takes, and what that costs. It cuts a book of sheets of one pattern at once, and each such cycle takes
 * the time to load, and so much for each cut and each turn of a piece.
 *
 * @param book the most sheets that it cuts at once
 * @param load in seconds, as are the cut and the turn
 * @param rate the price of an hour
 */
public record Saw(int book, BigDecimal load, BigDecimal cut, BigDecimal turn, BigDecimal rate) {
    /** What times a job that names no saw, only to tell which of two plans is the easier to cut. */
    public static final Saw USUAL =
            new Saw(1, BigDecimal.valueOf(45), BigDecimal.valueOf(8), BigDecimal.TEN, BigDecimal.ZERO);

    public static final int MOST_SHEETS_IN_A_BOOK = 1_000;
    public static final BigDecimal SECONDS_AN_HOUR = BigDecimal.valueOf(3600);

    /** The price of a time is rounded to this many places. */
    public static final int PRICE_PLACES = 6;

    /** So that 20 and 20.0 are equal. */
    public Saw {
        load = new BigDecimal(Numbers.plain(load));
        cut = new BigDecimal(Numbers.plain(cut));
        turn = new BigDecimal(Numbers.plain(turn));
        rate = new BigDecimal(Numbers.plain(rate));
    }

    /** Reads each setting by its name in the job file. */
    public static Saw of(Function<String, @Nullable BigDecimal> decimal, @Nullable Integer book) {
        Function<String, BigDecimal> orZero = name -> Objects.requireNonNullElse(decimal.apply(name), BigDecimal.ZERO);
        return new Saw(
                Objects.requireNonNullElse(book, 1),
                orZero.apply("load"),
                orZero.apply("cut"),
                orZero.apply("turn"),
                orZero.apply("rate"));
    }

    public Map<String, BigDecimal> byName() {
        Map<String, BigDecimal> settings = new LinkedHashMap<>();
        settings.put("book", BigDecimal.valueOf(book));
        settings.put("load", load);
        settings.put("cut", cut);
        settings.put("turn", turn);
        settings.put("rate", rate);
        return settings;
    }

    public Saw withRate(BigDecimal newRate) {
        return new Saw(book, load, cut, turn, newRate);
    }

    public BigDecimal cycleSeconds(int cuts, int turns) {
        return load.add(cut.multiply(BigDecimal.valueOf(cuts))).add(turn.multiply(BigDecimal.valueOf(turns)));
    }

    public BigDecimal priceOf(BigDecimal seconds) {
        return seconds.multiply(rate).divide(SECONDS_AN_HOUR, PRICE_PLACES, RoundingMode.HALF_UP);
    }
}
