package nestbench.words;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Numbers as the current language writes them, by Unicode's locale data. They are for people, and never for a file. */
public final class LocalNumbers {
    /** A drawing asks for each size on each frame. */
    private static final Map<Language, Character> DECIMAL_MARKS = new ConcurrentHashMap<>();

    private static final Pattern MARK_WITHIN_A_NUMBER = Pattern.compile("(?<=\\d)[.,\u00a0](?=\\d)");

    private LocalNumbers() {}

    public static String grouped(long number) {
        return printable(String.format(locale(), "%,d", number));
    }

    /** With thousands marked, and two decimal places unless the amount is whole. */
    public static String amount(BigDecimal number) {
        return decimals(number, number.stripTrailingZeros().scale() > 0 ? 2 : 0);
    }

    public static String oneDecimal(double number) {
        return decimals(number, 1);
    }

    public static String decimals(double number, int places) {
        return printable(String.format(locale(), "%,." + places + "f", number));
    }

    public static String decimals(BigDecimal number, int places) {
        return printable(String.format(locale(), "%,." + places + "f", number));
    }

    public static String percent(double share) {
        NumberFormat format = NumberFormat.getPercentInstance(locale());
        format.setMinimumFractionDigits(1);
        format.setRoundingMode(RoundingMode.HALF_UP);
        return printable(format.format(Double.isFinite(share) ? BigDecimal.valueOf(share) : (Object) share));
    }

    /** Exact figures such as "563.5", with the language's decimal mark. Thousands stay unmarked, so that no size is misread. */
    public static String withDecimalMark(String figures) {
        return figures.replace(
                '.',
                DECIMAL_MARKS.computeIfAbsent(
                        Words.language(),
                        language -> DecimalFormatSymbols.getInstance(language.locale())
                                .getDecimalSeparator()));
    }

    /** Figures that were written here, with their thousands unmarked and with another decimal mark than the language's. */
    public static String withOtherMark(String figures, char decimalMark) {
        String own = withDecimalMark(".");
        return MARK_WITHIN_A_NUMBER
                .matcher(figures)
                .replaceAll(mark -> mark.group().equals(own) ? String.valueOf(decimalMark) : "");
    }

    private static Locale locale() {
        return Words.language().locale();
    }

    /** Many fonts lack the narrow space that French puts between thousands. */
    private static String printable(String text) {
        return text.replace('\u202f', '\u00a0');
    }
}
