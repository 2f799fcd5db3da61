package nestbench.io.grid;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An XLSX workbook. */
final class XlsxFile implements Workbook {
    private static final Pattern NOT_A_PLACEHOLDER = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[^#?]*[dy][^#?]*");

    @FunctionalInterface
    private interface Reading<T> {
        T of(ReadableWorkbook book) throws IOException;
    }

    private final String name;
    private final byte[] bytes;
    private final boolean hasStyles;

    XlsxFile(String name, byte[] bytes, boolean hasStyles) {
        this.name = name;
        this.bytes = bytes;
        this.hasStyles = hasStyles;
    }

    @Override
    public List<String> worksheets() {
        return read(book -> book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .map(sheet -> requireNonNull(sheet.getName()))
                .toList());
    }

    @Override
    public Grid grid(String worksheet, int mostLines) {
        return read(book -> {
            Sheet sheet = book.findSheet(worksheet).orElseThrow();
            GridBuilder grid = new GridBuilder(name);
            try (ZipFile zip = Workbooks.zipOf(bytes);
                    Stream<Row> stream = sheet.openStream()) {
                MergedCells merged = MergedCells.inXlsx(zip, sheet.getId());
                int number = 0;
                for (Iterator<Row> rows = stream.iterator(); grid.size() < mostLines && rows.hasNext(); ) {
                    Row row = rows.next();
                    // A workbook need not number its rows.
                    number = Math.max(number + 1, row.getRowNum());
                    grid.add(Workbooks.line(
                            number,
                            merged.marked(
                                    number, row.stream().map(XlsxFile::cell).toList()),
                            row.isHidden()));
                }
            }
            return grid.build(Delimiter.NONE);
        });
    }

    private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            // A spreadsheet turns 5/16 into the 16th of May, which must not pass as a size of 46,158.
            return isDate(cell.getDataFormatString()) && number.doubleValue() >= 1 && number.doubleValue() < 1e6
                    ? Cell.of(cell.asDate().toLocalDate().toString())
                    : Cell.ofNumber(number);
        }
        boolean neverCalculated = cell.getFormula() != null && cell.getRawValue() == null;
        return Cell.of(neverCalculated ? "=" + cell.getFormula() : cell.getText());
    }

    private static boolean isDate(@Nullable String format) {
        return format != null
                && !format.equalsIgnoreCase("general")
                && !format.equalsIgnoreCase("standard")
                && DATE_FORMAT
                        .matcher(NOT_A_PLACEHOLDER.matcher(format).replaceAll(""))
                        .matches();
    }

    private <T> T read(Reading<T> reading) {
        return Workbooks.orRefusal(name, () -> {
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(hasStyles, true))) {
                return reading.of(book);
            }
        });
    }
}
