package nestbench.model;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a length as people type it: {@code 563,5}, {@code 30 1/2}, {@code 2' 6"}, {@code 72 cm}. */
public final class TypedSize {
    private static final String NUMBER = "(?:\\d+[ -]+)?\\d+/\\d+|\\d+[.,]?\\d*|[.,]\\d+";
    private static final Pattern SIZE = Pattern.compile("(?<sign>-)?(?:(?<feet>" + NUMBER
            + ") *(?:'(?!')|ft)[ -]*)?(?:(?<number>" + NUMBER + ") *(?<unit>mm|cm|m|in|\"|'')?)?");

    /** A comma before exactly three digits is a thousands mark to some, and a decimal point to others. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private static final int LONGEST_TEXT = 40;

    private TypedSize() {}

    /** In the job's unit, or throws {@link BadValueException}. */
    public static long parse(String text, Unit unit) {
        Matcher size = SIZE.matcher(text.length() > LONGEST_TEXT ? "?" : plain(text));
        if (!size.matches() || (size.group("feet") == null && size.group("number") == null)) {
            throw new BadValueException(tr("\"{0}\" is not a size; write one such as 720, 563.5 or 30 1/2", text));
        }
        boolean hasFeet = size.group("feet") != null;
        BigDecimal each = switch (Objects.requireNonNullElse(size.group("unit"), "")) {
            case "" -> (hasFeet ? Unit.IN : unit).millimetres();
            case "mm" -> Unit.MM.millimetres();
            case "cm" -> Unit.CM.millimetres();
            case "m" -> BigDecimal.valueOf(1000);
            default -> Unit.IN.millimetres();
        };
        BigDecimal millimetres = number(size.group("feet"))
                .multiply(BigDecimal.valueOf(12))
                .multiply(Unit.IN.millimetres())
                .add(number(size.group("number")).multiply(each));
        return (size.group("sign") == null ? 1 : -1)
                * Lengths.of(millimetres.divide(unit.millimetres(), Lengths.PLACES, RoundingMode.HALF_UP));
    }

    /** A plain number, with a decimal point or comma. */
    public static BigDecimal decimal(String text) {
        String digits = plain(text);
        if (AMBIGUOUS.matcher(digits).matches()) {
            throw new BadValueException(tr(
                    "\"{0}\" could mean {1} or {2}; write it as one of those",
                    text, digits.replace(",", ""), digits.replace(',', '.')));
        }
        return Numbers.parse(
                digits.indexOf(',') == digits.lastIndexOf(',') && !digits.contains(".") && digits.contains(",")
                        ? digits.replace(',', '.')
                        : text);
    }

    private static BigDecimal number(@Nullable String text) {
        if (text == null || !text.contains("/")) {
            return text == null ? BigDecimal.ZERO : decimal(text);
        }
        List<BigDecimal> terms =
                Stream.of(text.split("[ /-]+", -1)).map(BigDecimal::new).toList();
        BigDecimal denominator = terms.get(terms.size() - 1);
        if (denominator.signum() == 0) {
            throw new BadValueException(tr("\"{0}\" divides by zero; write a fraction such as 3/8", text));
        }
        return terms.get(terms.size() - 2)
                .divide(denominator, MathContext.DECIMAL128)
                .add(terms.size() == 3 ? terms.get(0) : BigDecimal.ZERO);
    }

    /** Turns full-width digits, curly quotes and fractions such as ½ into what a plain keyboard types. */
    private static String plain(String text) {
        return Normalizer.normalize(text.replaceAll("[¼-¾⅐-⅞]", " $0"), Normalizer.Form.NFKC)
                .replace('⁄', '/')
                .replaceAll("[′’‘]", "'")
                .replaceAll("[“”]", "\"")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
