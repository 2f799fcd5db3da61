package nestbench.model;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.Locale;
import nestbench.words.Language;
import nestbench.words.Words;

/** How numbers are read and spelt, the same in every locale. */
public final class Numbers {
    private static final int MOST_DIGITS = 40;

    private Numbers() {}

    public static BigDecimal parse(String text) {
        String digits = text.strip();
        try {
            if (digits.length() <= 2 * MOST_DIGITS) {
                return sane(new BigDecimal(digits));
            }
        } catch (NumberFormatException e) {
            throw notANumber(text);
        }
        throw notANumber(text);
    }

    /** Refuses exponents such as 1e999999999, which would take minutes to add or print. */
    public static BigDecimal sane(BigDecimal number) {
        if (Math.abs((long) number.scale()) > 2 * MOST_DIGITS || number.precision() - number.scale() > MOST_DIGITS) {
            throw new BadValueException(tr("{0} has too many digits; write an ordinary number", number));
        }
        return number;
    }

    public static int whole(BigDecimal number) {
        if (number.stripTrailingZeros().scale() > 0) {
            throw new BadValueException(tr("{0} is not a whole number; write one such as 2", number));
        }
        if (number.abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
            throw new BadValueException(tr("{0} is too large; write a smaller whole number", number));
        }
        return number.intValueExact();
    }

    public static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** Without an exponent or trailing zeros. */
    public static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** For people: thousands marked, and two decimal places unless the amount is whole. */
    public static String amount(BigDecimal number) {
        return String.format(Locale.ROOT, number.stripTrailingZeros().scale() > 0 ? "%,.2f" : "%,.0f", number);
    }

    public static String oneDecimal(double number) {
        return String.format(Locale.ROOT, "%,.1f", number);
    }

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    /** A count with its noun: "1 sheet", "2 sheets". */
    public static String counted(long count, String noun) {
        boolean singular = count == 1 && Words.language() == Language.ENGLISH;
        String pattern = "{0} " + noun + (singular ? "" : "s");
        return tr(pattern, grouped(count));
    }

    /** Cut to a length that a message can quote. */
    public static String shortened(String text) {
        return text.codePointCount(0, text.length()) > MOST_DIGITS
                ? text.substring(0, text.offsetByCodePoints(0, MOST_DIGITS)) + "…"
                : text;
    }

    public static BadValueException notANumber(String text) {
        return new BadValueException(tr("\"{0}\" is not a number; write one such as 720 or 563.5", shortened(text)));
    }
}
