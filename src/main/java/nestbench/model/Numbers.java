package nestbench.model;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;

/** How numbers are read and spelt in files, the same in every language. */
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
