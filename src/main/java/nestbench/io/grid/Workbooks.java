package nestbench.io.grid;

import static nestbench.words.Words.tr;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import nestbench.model.BadInputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** Opens an XLSX, XLS or ODS file by its content, and holds what their readers share. */
public final class Workbooks {
    private static final long MOST_BYTES_UNPACKED = 500L * 1024 * 1024;

    private Workbooks() {}

    /** Also true of an encrypted workbook, or any other archive, so that it gets this class's refusal. */
    public static boolean isOne(byte[] bytes) {
        return bytes.length > 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    public static Workbook open(String name, byte[] bytes) {
        return orRefusal(name, () -> {
            if (ReadableWorkbook.isOLE2Header(bytes)) {
                return new XlsFile(name, bytes);
            }
            try (ZipFile zip = zipOf(bytes)) {
                requireWithinLimit(name, zip);
                return zip.getEntry("content.xml") != null
                        ? new OdsFile(name, bytes)
                        : new XlsxFile(name, bytes, zip.getEntry("xl/styles.xml") != null);
            }
        });
    }

    static ZipFile zipOf(byte[] bytes) throws IOException {
        return ZipFile.builder().setByteArray(bytes).get();
    }

    static Line line(int number, List<Cell> cells, boolean hidden) {
        return new Line(
                number,
                cells,
                hidden
                        ? List.of(Note.onRow(
                                Note.Kind.DOUBT, number, tr("hidden in the workbook, and read all the same")))
                        : List.of());
    }

    /** The libraries throw all kinds of exception at a damaged file. */
    static <T> T orRefusal(String name, Callable<T> reading) {
        try {
            return reading.call();
        } catch (BadInputException e) {
            throw e;
        } catch (Exception e) {
            throw new BadInputException(
                    tr(
                            "{0} is not a workbook that can be read. It may be damaged, have a password, or be older than Excel 97; save it again as XLSX or CSV.",
                            name),
                    e);
        } catch (OutOfMemoryError e) {
            // The libraries hold all of a workbook's texts at once, and let go of them as this unwinds.
            throw new BadInputException(
                    tr("{0} holds more text than fits in memory; save the cut list alone, as CSV.", name), e);
        }
    }

    /** The sizes that an archive states refuse it soonest, but they may be false, so it is unpacked too. */
    private static void requireWithinLimit(String name, ZipFile zip) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        requireWithinLimit(
                name, entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
        byte[] buffer = new byte[1 << 16];
        long unpacked = 0;
        for (ZipArchiveEntry entry : entries) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    unpacked += count;
                    requireWithinLimit(name, (double) unpacked);
                }
            }
        }
    }

    private static void requireWithinLimit(String name, double unpacked) {
        if (unpacked > MOST_BYTES_UNPACKED) {
            throw new BadInputException(
                    tr("{0} unpacks to more than the limit of 500 MB; save the cut list alone.", name));
        }
    }
}
