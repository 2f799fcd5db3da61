package nestbench.io.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The cells of a worksheet that are merged with the one above. */
final class MergedCells {
    /** They are listed after all the rows, so only the end of a worksheet is searched. */
    private static final int BYTES_SEARCHED = 1 << 20;

    private static final Pattern RANGE =
            Pattern.compile("mergeCell ref=\"([A-Z]{1,2})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})\"");
    private static final Pattern RELATIONSHIP = Pattern.compile("<Relationship [^<>]*+");
    private static final Pattern TARGET = Pattern.compile("Target=\"(?:/xl/)?([^\"]*+)");

    /** By column: the first row of each range, with its last. */
    private final Map<Integer, NavigableMap<Integer, Integer>> ranges = new HashMap<>();

    /** The library that reads XLSX does not tell them. */
    static MergedCells inXlsx(ZipFile workbook, String worksheetId) throws IOException {
        MergedCells merged = new MergedCells();
        String entry = RELATIONSHIP
                .matcher(endOf(workbook, "xl/_rels/workbook.xml.rels"))
                .results()
                .filter(tag -> tag.group().contains("Id=\"" + worksheetId + "\""))
                .flatMap(tag -> TARGET.matcher(tag.group()).results())
                .map(target -> "xl/" + target.group(1))
                .findFirst()
                .orElse("");
        for (Matcher range = RANGE.matcher(endOf(workbook, entry)); range.find(); ) {
            int column = range.group(1).chars().reduce(0, (sum, digit) -> 26 * sum + digit - 'A' + 1) - 1;
            merged.add(column, Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)));
        }
        return merged;
    }

    /** Columns count from 0, and rows from 1. */
    void add(int column, int firstRow, int lastRow) {
        ranges.computeIfAbsent(column, absent -> new TreeMap<>()).put(firstRow, lastRow);
    }

    /** A row's cells, with {@link Cell#AS_ABOVE} for those that a range from above covers. */
    List<Cell> marked(int row, List<Cell> cells) {
        List<Cell> marked = new ArrayList<>(cells);
        ranges.forEach((column, spans) -> {
            Map.Entry<Integer, Integer> span = spans.lowerEntry(row);
            if (span != null && row <= span.getValue()) {
                while (marked.size() <= column) {
                    marked.add(Cell.EMPTY);
                }
                marked.set(column, marked.get(column).isEmpty() ? Cell.AS_ABOVE : marked.get(column));
            }
        });
        return marked;
    }

    private static String endOf(ZipFile workbook, String name) throws IOException {
        ZipArchiveEntry entry = workbook.getEntry(name);
        if (entry == null) {
            return "";
        }
        try (InputStream in = workbook.getInputStream(entry)) {
            in.skipNBytes(Math.max(0, entry.getSize() - BYTES_SEARCHED));
            return new String(in.readNBytes(BYTES_SEARCHED), StandardCharsets.ISO_8859_1);
        }
    }
}
