package nestbench.typed;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.BadValueException;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;

/**
 * A size that may be typed as a sum: {@code 600-38}, {@code (1200-3)/2}, {@code 2*18+4}. Files are not read with it, since there
 * {@code 720/560} or {@code 10-12} is far more likely to be two sizes.
 */
public final class TypedSum {
    private static final int LONGEST_TEXT = 120;
    private static final BigDecimal LARGEST_DIVISOR = BigDecimal.valueOf(128);
    private static final String FEET = "(?<feet>\\d++ *+(?:'(?!'|\\d{3})|ft\\.?|feet|foot)[ -]*+(?=\\d))?";
    private static final String UNIT = "(?<unit> *+(?:\\p{L}++|\"|''?))";
    private static final Pattern FRACTION = Pattern.compile(FEET
            + "(?:(?<whole>\\d++)(?<joint> ++|- *+| ++-))?(?<above>\\d++) ?/ ?(?<below>\\d++)(?![.,])" + UNIT + "?");
    private static final Pattern DECIMAL = Pattern.compile(FEET + "[\\d.,]++(?:[ ']\\d{3}[\\d.,]*+)*+" + UNIT + "?");
    private static final Pattern OPERATOR = Pattern.compile("[*/(=]|.[-+]");

    private final String typed;
    private final String text;
    private final Unit unit;
    private int place;

    private TypedSum(String typed, Unit unit) {
        this.typed = typed;
        this.unit = unit;
        text = TypedNumber.plain(typed);
    }

    /** In the job's unit, or throws {@link BadValueException}. */
    public static long parse(String text, Unit unit) {
        return mayBeASum(text) ? new TypedSum(text, unit).result() : TypedSize.parse(text, unit);
    }

    /** With each sum, between semicolons, replaced by its result. What gives no size stays as it was typed, to be marked. */
    public static String workedOut(String text, Unit unit) {
        return !mayBeASum(text)
                ? text
                : Stream.of(text.split(";", -1))
                        .map(each -> resultOrText(each.strip(), unit))
                        .collect(Collectors.joining("; "));
    }

    private static String resultOrText(String text, Unit unit) {
        try {
            long result = parse(text, unit);
            return mayBeASum(text) && result >= 0 && result <= unit.longest()
                    ? TypedNumber.written(result, unit)
                    : text;
        } catch (BadValueException markedWhenRead) {
            return text;
        }
    }

    private static boolean mayBeASum(String text) {
        return !TypedNumber.isSimple(text)
                && text.length() <= LONGEST_TEXT
                && OPERATOR.matcher(TypedNumber.plain(text)).find()
                && !TypedNumber.isNumber(TypedNumber.plain(text));
    }

    private long result() {
        take('=');
        BigDecimal exact = sum().round(MathContext.DECIMAL64).stripTrailingZeros();
        take('.');
        if (place < text.length()) {
            throw TypedSize.notASize(typed);
        }
        // A third is rounded to what can still be measured.
        return Lengths.of(
                exact.scale() <= Lengths.PLACES
                        ? exact
                        : exact.setScale(unit == Unit.MM ? 2 : 3, RoundingMode.HALF_UP));
    }

    private BigDecimal sum() {
        BigDecimal sum = take('-') ? product().negate() : product();
        while (true) {
            if (take('+')) {
                sum = sum.add(product());
            } else if (take('-')) {
                sum = sum.subtract(product());
            } else {
                return sum;
            }
        }
    }

    private BigDecimal product() {
        BigDecimal product = term();
        while (true) {
            if (take('*')) {
                product = product.multiply(term());
            } else if (take('/')) {
                product = product.divide(divisor(), MathContext.DECIMAL128);
            } else {
                return product;
            }
        }
    }

    private BigDecimal divisor() {
        BigDecimal divisor = term();
        if (divisor.signum() == 0) {
            throw new BadValueException(tr("\"{0}\" divides by zero; write a fraction such as 3/8", typed));
        }
        if (divisor.compareTo(LARGEST_DIVISOR) > 0) {
            throw TypedSize.notASize(typed);
        }
        return divisor;
    }

    private BigDecimal term() {
        if (take('(')) {
            BigDecimal inner = sum();
            if (!take(')')) {
                throw TypedSize.notASize(typed);
            }
            return inner;
        }
        Matcher fraction = FRACTION.matcher(text).region(place, text.length());
        Matcher size = fraction.lookingAt() && isOneSize(fraction)
                ? fraction
                : DECIMAL.matcher(text).region(place, text.length());
        if (!size.lookingAt() || TypedSize.of(size.group()).isEmpty()) {
            throw TypedSize.notASize(typed);
        }
        place = size.end();
        return Lengths.toDecimal(TypedSize.parse(size.group(), unit));
    }

    /** Whether it is a size with a fraction, and not a division. It throws if it could as well be either. */
    private boolean isOneSize(Matcher fraction) {
        BigInteger above = new BigInteger(fraction.group("above"));
        BigInteger below = new BigInteger(fraction.group("below"));
        boolean isProper = above.compareTo(below) < 0;
        boolean namesItsUnit = fraction.group("unit") != null || fraction.group("feet") != null;
        String joint = fraction.group("joint");
        if (joint == null) {
            return isProper
                    ? namesItsUnit
                    : (namesItsUnit && above.compareTo(BigInteger.TEN) < 0)
                            || ((namesItsUnit || unit == Unit.IN) && mayLackItsSpace(above.toString(), below));
        }
        // Within a sum, as in (48-1/8)/2, the hyphen is as likely a minus, and the result would not show how it was
        // read.
        boolean standsAlone = fraction.group().length() == text.length();
        if (joint.isBlank() || (joint.equals("-") && standsAlone && isProper && (namesItsUnit || unit == Unit.IN))) {
            return true;
        }
        if (below.signum() == 0 || above.compareTo(below.max(BigInteger.TEN)) >= 0) {
            return false;
        }
        String part = above + "/" + below;
        throw new BadValueException(tr(
                "\"{0}\" could be a fraction or a subtraction; write {1} or {2}",
                fraction.group(), fraction.group("whole") + " " + part, fraction.group("whole") + " - " + part));
    }

    /** As 301/2 does for 30 1/2. Read as one size, it is then refused. */
    private static boolean mayLackItsSpace(String above, BigInteger below) {
        BigInteger lastDigit = new BigInteger(above.substring(above.length() - 1));
        return above.length() > 1 && below.bitCount() == 1 && lastDigit.testBit(0) && lastDigit.compareTo(below) < 0;
    }

    private boolean take(char sign) {
        while (text.startsWith(" ", place)) {
            place++;
        }
        boolean found = place < text.length() && text.charAt(place) == sign;
        place += found ? 1 : 0;
        return found;
    }
}
