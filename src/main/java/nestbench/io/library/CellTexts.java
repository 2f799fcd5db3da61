package nestbench.io.library;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.io.grid.Cell;
import nestbench.model.BadValueException;
import nestbench.typed.DecimalMark;
import nestbench.typed.TypedNumber;
import nestbench.typed.TypedSize;
import nestbench.typed.TypedUnit;

/** The way between a spreadsheet's cells and the text that a library's cells hold. */
final class CellTexts {
    private static final Set<String> WORDS =
            Set.of("name", "colour", "other_names", "band", "address", "contact", "note", "currency");

    /** A cell is read as one line, so these are written with a bar between their lines. */
    private static final Set<String> PARAGRAPHS = Set.of("address", "note");

    private static final Pattern PLAIN_NUMBER = Pattern.compile("\\d{1,9}(\\.\\d{1,4})?");
    private static final Pattern NUMBER = Pattern.compile("\\d[\\d.,]*\\d");
    private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[（]([^()\\[\\]]*)[)\\]）]$");

    private final Set<DecimalMark> marksShown;

    /** The table's numbers tell how to read one such as 2.800. */
    CellTexts(Stream<Cell> numbers) {
        marksShown = numbers.filter(cell -> !cell.exact())
                .flatMap(cell -> NUMBER.matcher(TypedNumber.plain(cell.text())).results())
                .flatMap(number -> TypedNumber.markShownBy(number.group()).stream())
                .collect(Collectors.toSet());
    }

    static boolean holdsNumbers(String column) {
        return !WORDS.contains(column);
    }

    /** "Length" for "Length (mm)". */
    static String withoutBrackets(String heading) {
        return IN_BRACKETS.matcher(heading).replaceFirst("");
    }

    /** A number or text, for a workbook. */
    static Object written(String column, String text) {
        if (PARAGRAPHS.contains(column)) {
            return text.lines().collect(Collectors.joining(" | "));
        }
        return holdsNumbers(column) && PLAIN_NUMBER.matcher(text).matches() ? new BigDecimal(text) : text;
    }

    /** Throws {@link BadValueException} if it has two readings. A bare size takes the unit in its heading, as under "Length (in)". */
    String read(Cell cell, String column, String heading) {
        if (!holdsNumbers(column)) {
            return PARAGRAPHS.contains(column) ? cell.text().replaceAll(" ?\\| ?", "\n") : cell.text();
        }
        String text = cell.exact()
                ? TypedNumber.written(cell.text())
                : NUMBER.matcher(TypedNumber.asOnAKeyboard(cell.text())).replaceAll(number -> settled(number.group()));
        Matcher brackets = IN_BRACKETS.matcher(heading);
        boolean bare = !column.equals("cost")
                && TypedSize.of(text).filter(size -> size.unit() == null).isPresent();
        return bare
                        && brackets.find()
                        && TypedUnit.named(TypedNumber.plain(brackets.group(1))).isPresent()
                ? text + " " + brackets.group(1)
                : text;
    }

    private String settled(String number) {
        if (!TypedNumber.hasTwoReadings(number)) {
            return number;
        }
        if (marksShown.size() != 1) {
            throw new BadValueException(tr(
                    "\"{0}\" could mean {1} or {2}; write it as one of those",
                    number, number.replaceAll("[.,]", ""), number.replace(',', '.') + "0"));
        }
        return TypedNumber.written(
                TypedNumber.parse(number, marksShown.iterator().next()).toPlainString());
    }
}
