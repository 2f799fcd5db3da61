package nestbench.typed;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A length as people write it: {@code 563,5}, {@code 30 1/2}, {@code 2' 6"}, {@code 72 cm}.
 *
 * @param feet what stands before inches, or empty
 * @param number a decimal or a fraction, not yet read, since its decimal mark may depend on the rest of a file
 * @param unit null if none is written
 */
public record TypedSize(
        boolean negative,
        String feet,
        String number,
        @Nullable TypedUnit unit) {
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)[ -]+)?(\\d+) ?/ ?(\\d+)");

    /** An apostrophe before three digits marks thousands, as in Switzerland. */
    private static final Pattern SIZE =
            Pattern.compile("(?<sign>-)?(?:(?<feet>\\d+) *(?:'(?!'|\\d{3})|ft\\.?|feet|foot)[ -]*)?"
                    + "(?<number>[.,]?\\d(?:[-+\\d.,/ e]|'(?=\\d))*?) *(?<unit>\\p{L}+|\"|''?)?(?:(?<=\\p{L})\\.)?");

    private static final int LONGEST_TEXT = 40;
    private static final BigDecimal FINEST_FRACTION = BigDecimal.valueOf(128);

    /** For a size that stands alone. In the job's unit, or throws {@link BadValueException}. */
    public static long parse(String text, Unit unit) {
        TypedSize size = of(text).orElseThrow(() -> notASize(text));
        return size.in(unit, TypedUnit.of(unit), TypedNumber::parse);
    }

    /** Nothing if the text is not written like a size. */
    public static Optional<TypedSize> of(String text) {
        if (TypedNumber.isSimple(text)) {
            return Optional.of(new TypedSize(false, "", text, null));
        }
        Matcher size = SIZE.matcher(text.length() > LONGEST_TEXT ? "" : TypedNumber.plain(text));
        if (!size.matches()) {
            return Optional.empty();
        }
        String feet = Objects.requireNonNullElse(size.group("feet"), "");
        String number = size.group("number");
        String word = size.group("unit");
        TypedUnit unit = word == null ? null : TypedUnit.named(word).orElse(null);
        boolean unitFits = word == null || (unit != null && (feet.isEmpty() || unit == TypedUnit.IN));
        return unitFits
                        && (TypedNumber.isNumber(number)
                                || FRACTION.matcher(number).matches())
                ? Optional.of(
                        new TypedSize(size.group("sign") != null, feet, number, feet.isEmpty() ? unit : TypedUnit.IN))
                : Optional.empty();
    }

    public static BadValueException notASize(String text) {
        return new BadValueException(
                tr("\"{0}\" is not a size; write one such as 720, 563.5 or 30 1/2", Numbers.shortened(text)));
    }

    public boolean isFraction() {
        return number.contains("/");
    }

    public TypedSize withUnit(TypedUnit newUnit) {
        return new TypedSize(negative, feet, number, newUnit);
    }

    /**
     * The length in a job's unit, to the nearest millionth.
     *
     * @param bare the unit if none is written
     */
    public long in(Unit jobUnit, TypedUnit bare, Function<String, BigDecimal> decimals) {
        BigDecimal millimetres = (isFraction() ? fraction() : decimals.apply(number))
                .multiply((unit == null ? bare : unit).millimetres());
        if (!feet.isEmpty()) {
            millimetres = millimetres.add(new BigDecimal(feet).multiply(TypedUnit.FT.millimetres()));
        }
        return (negative ? -1 : 1)
                * Lengths.of(millimetres.divide(jobUnit.millimetres(), Lengths.PLACES, RoundingMode.HALF_UP));
    }

    private BigDecimal fraction() {
        Matcher terms = FRACTION.matcher(number);
        if (!terms.matches()) {
            throw notASize(number);
        }
        BigDecimal above = new BigDecimal(terms.group(2));
        BigDecimal below = new BigDecimal(terms.group(3));
        if (below.signum() == 0) {
            throw new BadValueException(tr("\"{0}\" divides by zero; write a fraction such as 3/8", number));
        }
        // 301/2 has lost its space, and 720/560 is two sizes. Timber is sold as 5/4, though.
        if (below.compareTo(FINEST_FRACTION) > 0 || above.compareTo(below.max(BigDecimal.TEN)) >= 0) {
            throw new BadValueException(tr("\"{0}\" is not an ordinary fraction; write one such as 30 1/2", number));
        }
        return above.divide(below, MathContext.DECIMAL128)
                .add(new BigDecimal(Objects.requireNonNullElse(terms.group(1), "0")));
    }
}
