package nestbench.model;

import java.math.BigDecimal;

/** Conversions between decimals and lengths, which count millionths of the job's unit. */
public final class Lengths {
    public static final int PLACES = 6;
    public static final long ONE = 1_000_000;

    /** Far above any allowed size, and far enough below overflow that sums of lengths are safe. */
    private static final BigDecimal LARGEST = new BigDecimal("1e11");

    private Lengths() {}

    /** Converts a decimal, or throws {@link BadValueException} if it cannot be held exactly. */
    public static long of(BigDecimal decimal) {
        if (decimal.abs().compareTo(LARGEST) > 0) {
            throw new BadValueException(decimal + " is far too large; sizes go up to 100 m");
        }
        if (decimal.stripTrailingZeros().scale() > PLACES) {
            throw new BadValueException(decimal + " has more than six decimal places; round it");
        }
        return decimal.movePointRight(PLACES).longValueExact();
    }

    public static BigDecimal toDecimal(long length) {
        return BigDecimal.valueOf(length, PLACES);
    }

    /** The shortest exact spelling, such as {@code 563.5}. */
    public static String format(long length) {
        return Numbers.plain(toDecimal(length));
    }
}
