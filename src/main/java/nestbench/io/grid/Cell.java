package nestbench.io.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.regex.Pattern;
import nestbench.io.FormulaGuard;
import nestbench.model.Numbers;

/**
 * One cell's text.
 *
 * @param exact whether a workbook held it as a number, so that its point is certainly a decimal point
 */
public record Cell(String text, boolean exact) {
    public static final Cell EMPTY = new Cell("", false);

    /** An empty cell that a workbook has merged with the one above it. */
    static final Cell AS_ABOVE = new Cell("", true);

    /** Fewer digits than a double has, which takes away noise such as 563.4999999999999. */
    private static final MathContext MEANT = new MathContext(13);

    private static final Pattern INVISIBLE =
            Pattern.compile("\\e\\[[\\d;]*m|[\\x00\\x{ad}\\x{200b}\\x{200e}\\x{200f}\\x{feff}]");
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    /** Tidies the text, since materials that look alike must be alike to be cut from one sheet. */
    public static Cell of(String raw) {
        if (isTidy(raw)) {
            return raw.isEmpty() ? EMPTY : new Cell(raw, false);
        }
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(raw, Normalizer.Form.NFC))
                .replaceAll("");
        String text = SPACES.matcher(visible).replaceAll(" ").strip();
        return new Cell(FormulaGuard.off(text), false);
    }

    /** A workbook's number. */
    static Cell ofNumber(BigDecimal number) {
        return new Cell(
                Math.abs((long) number.scale()) > 40 ? number.toString() : Numbers.plain(number.round(MEANT)), true);
    }

    /** A dash alone is how people write that there is nothing. */
    public boolean isEmpty() {
        return text.isEmpty() || (text.length() == 1 && "-–—/".contains(text));
    }

    public boolean isAsAbove() {
        return exact && text.isEmpty();
    }

    /** True of most cells, which are then spared the patterns. */
    private static boolean isTidy(String raw) {
        for (int index = 0; index < raw.length(); index++) {
            char letter = raw.charAt(index);
            boolean inside = index > 0 && index < raw.length() - 1;
            boolean tidy = letter > '~'
                    ? (letter >= 'À' && letter <= 'ž') || (letter >= '\u4e00' && letter <= '\u9fff')
                    : letter == ' '
                            ? inside && raw.charAt(index - 1) != ' '
                            : letter > ' ' && (inside || letter != '\'');
            if (!tidy) {
                return false;
            }
        }
        return true;
    }
}
