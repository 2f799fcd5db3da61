package nestbench.model.geometry;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.words.LocalNumbers;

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
            throw new BadValueException(tr("{0} is far too large; sizes go up to 100 m", decimal));
        }
        if (decimal.scale() > PLACES && decimal.stripTrailingZeros().scale() > PLACES) {
            throw new BadValueException(tr("{0} has more than six decimal places; round it", decimal));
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

    /** For people to read: {@link #format(long, Unit)} with their language's decimal mark. */
    public static String label(long length, Unit unit) {
        return LocalNumbers.withDecimalMark(format(length, unit));
    }

    /** As a shop writes it: inches that are whole 64ths become fractions, such as {@code 30 1/2}. */
    public static String format(long length, Unit unit) {
        long fraction = length % ONE;
        if (unit != Unit.IN || fraction <= 0 || fraction % (ONE / 64) != 0) {
            return format(length);
        }
        long divisor = Numbers.gcd(fraction, ONE);
        return (length < ONE ? "" : length / ONE + " ") + fraction / divisor + "/" + ONE / divisor;
    }
}
