package nestbench.io.grid;

import com.github.miachm.sods.OdsOptionParameters;
import com.github.miachm.sods.OfficeCurrency;
import com.github.miachm.sods.OfficePercentage;
import com.github.miachm.sods.Range;
import com.github.miachm.sods.Sheet;
import com.github.miachm.sods.SpreadSheet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;

/** An OpenDocument workbook, as LibreOffice saves it. */
final class OdsFile implements Workbook {
    private static final int ROWS_AT_A_TIME = 100;

    private final String name;
    private final SpreadSheet book;

    /** Reading a worksheet empties it. */
    private final Map<String, Grid> grids = new HashMap<>();

    OdsFile(String name, byte[] bytes) throws IOException {
        this.name = name;
        Logger quiet = Logger.getAnonymousLogger();
        quiet.setLevel(Level.OFF);
        OdsOptionParameters options = new OdsOptionParameters();
        options.setLogger(quiet);
        options.setLoadImages(false);
        options.setLoadGraphs(false);
        book = new SpreadSheet(new ByteArrayInputStream(bytes), options);
        if (book.getNumSheets() == 0) {
            // The library finds none in a file without automatic styles, which saving it again adds.
            throw new IOException("no worksheet was found");
        }
    }

    @Override
    public List<String> worksheets() {
        return book.getSheets().stream()
                .filter(sheet -> !sheet.isHidden())
                .map(Sheet::getName)
                .toList();
    }

    @Override
    public Grid grid(String worksheet, int mostLines) {
        List<Line> lines = grids.computeIfAbsent(
                        worksheet, absent -> Workbooks.orRefusal(name, () -> read(book.getSheet(worksheet))))
                .lines();
        return new Grid(Delimiter.NONE, lines.subList(0, Math.min(mostLines, lines.size())));
    }

    private Grid read(Sheet sheet) {
        int rows = sheet.getMaxRows();
        // Cells that have only a format count too, and often run to the edge of the worksheet.
        int columns = Math.min(sheet.getMaxColumns(), GridBuilder.MOST_COLUMNS);
        GridBuilder grid = new GridBuilder(name);
        grid.requireRoomFor(rows, columns);
        for (int row = 0; row < rows; row++) {
            int index = row;
            if (row > 0 && row % ROWS_AT_A_TIME == 0) {
                // The library walks from the first row to each cell. Those that are done become one run of empty rows,
                // and one step.
                sheet.deleteRows(0, row);
                sheet.insertRowsBefore(0, row);
            }
            grid.add(Workbooks.line(
                    row + 1,
                    IntStream.range(0, columns)
                            .mapToObj(column -> cell(sheet.getRange(index, column)))
                            .toList(),
                    sheet.rowIsHidden(row)));
        }
        return grid.build(Delimiter.NONE);
    }

    private static Cell cell(Range place) {
        // The library gives every cell of a merged range the value of its first.
        if (place.isPartOfMerge()) {
            Range merged = place.getMergedCells()[0];
            if (merged.getColumn() < place.getColumn()) {
                return Cell.EMPTY;
            }
            if (merged.getRow() < place.getRow()) {
                return Cell.AS_ABOVE;
            }
        }
        Object value = place.getValue();
        if (value instanceof OfficeCurrency money) {
            value = money.getValue();
        } else if (value instanceof OfficePercentage share) {
            value = share.getValue();
        } else if (value instanceof LocalDateTime time) {
            value = time.toLocalDate();
        }
        return value instanceof Number number
                ? Cell.ofNumber(BigDecimal.valueOf(number.doubleValue()))
                : Cell.of(Objects.toString(value, ""));
    }
}
