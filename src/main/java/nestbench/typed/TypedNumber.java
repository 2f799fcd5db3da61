package nestbench.typed;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import nestbench.words.LocalNumbers;

/** Reads a number as people write it: {@code 563,5}, {@code 1.250,0}, {@code 1 250}, {@code ７２０}. */
public final class TypedNumber {
    private static final Pattern WITH_POINT = spelling(',', '.');
    private static final Pattern WITH_COMMA = spelling('.', ',');
    private static final Pattern TWO_READINGS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int LONGEST_TEXT = 80;
    private static final int LONGEST_SIMPLE_NUMBER = 20;

    private TypedNumber() {}

    /** Plain figures as a cell shows them. With a decimal comma, 3.175 becomes 3,1750, so that it has one reading. */
    public static String written(String figures) {
        return LocalNumbers.withDecimalMark(figures) + (hasTwoReadings(figures) && usesADecimalComma() ? "0" : "");
    }

    public static String written(BigDecimal number) {
        return written(Numbers.plain(number));
    }

    public static String written(long length, Unit unit) {
        return written(Lengths.format(length, unit));
    }

    /**
     * For a number that stands alone: a point is a decimal point, and {@code 1,250} is refused. So is {@code 1.250} in a
     * language with a decimal comma. Stored text must therefore be read in English.
     */
    public static BigDecimal parse(String text) {
        String digits = plain(text);
        if (hasTwoReadings(digits) && (digits.contains(",") || usesADecimalComma())) {
            String asDecimal = digits.replace(',', '.');
            throw new BadValueException(tr(
                    "\"{0}\" could mean {1} or {2}; write it as one of those",
                    text,
                    asDecimal.replace(".", ""),
                    usesADecimalComma() ? written(new BigDecimal(asDecimal)) : asDecimal));
        }
        return parse(text, DecimalMark.POINT);
    }

    /** The mark decides only where the number itself does not. */
    public static BigDecimal parse(String text, DecimalMark mark) {
        if (isSimple(text) && !hasTwoReadings(text)) {
            return new BigDecimal(text.replace(',', '.'));
        }
        String digits = plain(text);
        if (!isNumber(digits)) {
            throw Numbers.notANumber(text);
        }
        String withPoint = markShownBy(digits).orElse(mark) == DecimalMark.POINT
                ? digits.replace(",", "")
                : digits.replace(".", "").replace(',', '.');
        return Numbers.parse(withPoint.replace(" ", "").replace("'", ""));
    }

    public static boolean hasTwoReadings(String plainText) {
        int mark = plainText.length() - 4;
        return mark > 0
                && !Character.isDigit(plainText.charAt(mark))
                && TWO_READINGS.matcher(plainText).matches();
    }

    /** A few digits with at most one mark among them. Nearly every number is, and is read far sooner without patterns. */
    public static boolean isSimple(String text) {
        int marks = 0;
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            if ((letter == '.' || letter == ',') && index > 0 && index < text.length() - 1) {
                marks++;
            } else if (letter < '0' || letter > '9') {
                return false;
            }
        }
        return marks <= 1 && !text.isEmpty() && text.length() <= LONGEST_SIMPLE_NUMBER;
    }

    /** The decimal mark that a number's writer must use, if the number gives that away. */
    public static Optional<DecimalMark> markShownBy(String plainText) {
        if (plainText.length() > LONGEST_TEXT || (plainText.indexOf('.') < 0 && plainText.indexOf(',') < 0)) {
            return Optional.empty();
        }
        if (isSimple(plainText) && !hasTwoReadings(plainText)) {
            return Optional.of(plainText.indexOf('.') < 0 ? DecimalMark.COMMA : DecimalMark.POINT);
        }
        boolean point = WITH_POINT.matcher(plainText).matches();
        return point == WITH_COMMA.matcher(plainText).matches()
                ? Optional.empty()
                : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    private static boolean usesADecimalComma() {
        return LocalNumbers.withDecimalMark(".").equals(",");
    }

    static boolean isNumber(String plainText) {
        return plainText.length() <= LONGEST_TEXT
                && (WITH_POINT.matcher(plainText).matches()
                        || WITH_COMMA.matcher(plainText).matches());
    }

    /** Turns full-width digits, curly quotes and fractions such as ½ into what a plain keyboard types, in lower case. */
    public static String plain(String text) {
        return asOnAKeyboard(text).toLowerCase(Locale.ROOT);
    }

    /** The same, in the case in which it was written. */
    public static String asOnAKeyboard(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) > '~') {
                // Without the space, 30½ would come out as 301/2.
                return Normalizer.normalize(text.replaceAll("[¼-¾⅐-⅞]|[¹²³⁰⁴-⁹]+", " $0"), Normalizer.Form.NFKC)
                        .replace('⁄', '/')
                        .replaceAll("[−–‐]", "-")
                        .replaceAll("[′’‘]", "'")
                        .replaceAll("[“”]", "\"")
                        .strip();
            }
        }
        return text.strip();
    }

    private static Pattern spelling(char thousands, char decimal) {
        return Pattern.compile("[-+]?(?=[.,]?\\d)(?:\\d*|[1-9]\\d{0,2}([" + thousands + " '])\\d{3}(?:\\1\\d{3})*)(?:["
                + decimal + "]\\d*)?(?:e[-+]?\\d{1,2})?");
    }
}
