package nestbench.io.grid;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nestbench.model.BadInputException;
import nestbench.model.Numbers;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An XLSX workbook. Cells are read by their values, and a formula by the value that was saved with it. */
public final class XlsxFile {
    private static final long MOST_BYTES_UNPACKED = 500L * 1024 * 1024;

    /** Fewer digits than a double has, which takes away noise such as 563.4999999999999. */
    private static final MathContext MEANT = new MathContext(13);

    private static final Pattern NOT_A_PLACEHOLDER = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[^#?]*[dy][^#?]*");

    @FunctionalInterface
    private interface Reading<T> {
        T of(ReadableWorkbook book) throws IOException;
    }

    private final String name;
    private final byte[] bytes;
    private final boolean hasStyles;

    public XlsxFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        try (ZipFile zip = zip()) {
            requireWithinLimit(zip);
            hasStyles = zip.getEntry("xl/styles.xml") != null;
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    /** Also true of an old or encrypted workbook, so that it gets this class's refusal. */
    public static boolean isWorkbook(byte[] bytes) {
        return bytes.length > 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    /** Those that are not hidden. */
    public List<String> worksheets() {
        return read(book -> book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .map(sheet -> requireNonNull(sheet.getName()))
                .toList());
    }

    public Grid grid(String worksheet, int mostLines) {
        return read(book -> {
            Sheet sheet = book.findSheet(worksheet).orElseThrow();
            GridBuilder grid = new GridBuilder(name);
            try (ZipFile zip = zip();
                    Stream<Row> stream = sheet.openStream()) {
                MergedCells merged = new MergedCells(zip, sheet.getId());
                int number = 0;
                for (Iterator<Row> rows = stream.iterator(); grid.size() < mostLines && rows.hasNext(); ) {
                    Row row = rows.next();
                    // A workbook need not number its rows.
                    number = Math.max(number + 1, row.getRowNum());
                    grid.add(new Line(
                            number,
                            merged.marked(
                                    number, row.stream().map(XlsxFile::cell).toList()),
                            row.isHidden()
                                    ? List.of(Note.onRow(
                                            Note.Kind.DOUBT,
                                            number,
                                            tr("hidden in the workbook, and read all the same")))
                                    : List.of()));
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
                    : new Cell(
                            Math.abs((long) number.scale()) > 40
                                    ? number.toString()
                                    : Numbers.plain(number.round(MEANT)),
                            true);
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

    private ZipFile zip() throws IOException {
        return ZipFile.builder().setByteArray(bytes).get();
    }

    private <T> T read(Reading<T> reading) {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(hasStyles, true))) {
            return reading.of(book);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        } catch (OutOfMemoryError e) {
            // The library holds all of a workbook's texts at once, and lets go of them as this unwinds.
            throw new BadInputException(
                    tr("{0} holds more text than fits in memory; save the cut list alone, as CSV.", name), e);
        }
    }

    /** The sizes that an archive states refuse it soonest, but they may be false, so it is unpacked too. */
    private void requireWithinLimit(ZipFile zip) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        requireWithinLimit(
                entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
        byte[] buffer = new byte[1 << 16];
        long unpacked = 0;
        for (ZipArchiveEntry entry : entries) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    unpacked += count;
                    requireWithinLimit((double) unpacked);
                }
            }
        }
    }

    private void requireWithinLimit(double unpacked) {
        if (unpacked > MOST_BYTES_UNPACKED) {
            throw new BadInputException(
                    tr("{0} unpacks to more than the limit of 500 MB; save the cut list alone.", name));
        }
    }

    private BadInputException damaged(Exception cause) {
        return new BadInputException(
                tr(
                        "{0} is not a workbook that can be read. It may be damaged, have a password, or be an XLS or ODS file; save it again as XLSX or CSV.",
                        name),
                cause);
    }
}
