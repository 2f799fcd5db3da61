package nestbench.model.pricing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** How a shop writes an amount. */
public enum NumberStyle {
    POINT(',', '.'),
    COMMA('.', ','),
    SPACE_AND_COMMA('\u00a0', ','),
    APOSTROPHE('\'', '.');

    private final char thousands;
    private final char decimal;

    NumberStyle(char thousands, char decimal) {
        this.thousands = thousands;
        this.decimal = decimal;
    }

    public static NumberStyle of(Locale locale) {
        DecimalFormatSymbols marks = DecimalFormatSymbols.getInstance(locale);
        if (marks.getDecimalSeparator() == ',') {
            return marks.getGroupingSeparator() == '.' ? COMMA : SPACE_AND_COMMA;
        }
        return "'’".indexOf(marks.getGroupingSeparator()) >= 0 ? APOSTROPHE : POINT;
    }

    public String format(BigDecimal number, int places) {
        DecimalFormatSymbols marks = DecimalFormatSymbols.getInstance(Locale.ROOT);
        marks.setGroupingSeparator(thousands);
        marks.setDecimalSeparator(decimal);
        DecimalFormat format = new DecimalFormat(places == 0 ? "#,##0" : "#,##0." + "0".repeat(places), marks);
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format.format(number);
    }

    /** With as many places as it needs. */
    public String format(BigDecimal number) {
        return format(number, Math.max(0, number.stripTrailingZeros().scale()));
    }

    /** "1,234.56", by which people choose it. */
    public String example() {
        return format(new BigDecimal("1234.56")).replace('\u00a0', ' ');
    }

    public char decimalMark() {
        return decimal;
    }

    boolean putsTheCurrencyLast() {
        return decimal == ',';
    }
}
