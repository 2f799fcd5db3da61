package nestbench.io.grid;

import java.util.List;

/** A spreadsheet's file. Cells are read by their values, and a formula by the value that was saved with it. */
public interface Workbook {
    /** Those that are not hidden. */
    List<String> worksheets();

    Grid grid(String worksheet, int mostLines);
}
