package nestbench.io.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A workbook of Excel 97 to 2003. It is all in memory, so it needs no closing. */
final class XlsFile implements Workbook {
    private final String name;
    private final HSSFWorkbook book;
    private final HSSFFormulaEvaluator formulas;

    XlsFile(String name, byte[] bytes) throws IOException {
        this.name = name;
        book = new HSSFWorkbook(new ByteArrayInputStream(bytes), false);
        formulas = new HSSFFormulaEvaluator(book);
    }

    @Override
    public List<String> worksheets() {
        return IntStream.range(0, book.getNumberOfSheets())
                .filter(index -> book.getSheetVisibility(index) == SheetVisibility.VISIBLE)
                .mapToObj(book::getSheetName)
                .toList();
    }

    @Override
    public Grid grid(String worksheet, int mostLines) {
        return Workbooks.orRefusal(name, () -> {
            HSSFSheet sheet = book.getSheet(worksheet);
            MergedCells merged = new MergedCells();
            sheet.getMergedRegions()
                    .forEach(range ->
                            merged.add(range.getFirstColumn(), range.getFirstRow() + 1, range.getLastRow() + 1));
            GridBuilder grid = new GridBuilder(name);
            for (int index = 0; index <= sheet.getLastRowNum() && grid.size() < mostLines; index++) {
                HSSFRow row = sheet.getRow(index);
                if (row != null) {
                    List<Cell> cells = IntStream.range(0, row.getLastCellNum())
                            .mapToObj(column -> cell(row.getCell(column)))
                            .toList();
                    grid.add(Workbooks.line(index + 1, merged.marked(index + 1, cells), row.getZeroHeight()));
                }
            }
            return grid.build(Delimiter.NONE);
        });
    }

    private Cell cell(@Nullable HSSFCell cell) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        if (cell.getCellType() == CellType.FORMULA
                && cell.getCachedFormulaResultType() == CellType.NUMERIC
                && cell.getNumericCellValue() == 0) {
            workOut(cell);
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                DateUtil.isCellDateFormatted(cell)
                        ? Cell.of(cell.getLocalDateTimeCellValue().toLocalDate().toString())
                        : Cell.ofNumber(BigDecimal.valueOf(cell.getNumericCellValue()));
            case STRING -> Cell.of(cell.getStringCellValue());
            case BOOLEAN -> Cell.of(String.valueOf(cell.getBooleanCellValue()));
            case ERROR -> Cell.of(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> Cell.EMPTY;
        };
    }

    /** LibreOffice saves 0 for a formula that gives text, which would pass as a material's name. */
    private void workOut(HSSFCell cell) {
        try {
            formulas.evaluateFormulaCell(cell);
        } catch (RuntimeException | StackOverflowError beyondTheLibrary) {
            // It may as well be a true 0, which then stands.
        }
    }
}
