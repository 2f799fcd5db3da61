package nestbench.io.cutlist.cells;

import java.util.List;
import nestbench.io.cutlist.choices.Framing;
import nestbench.io.grid.Grid;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;

/**
 * The cells of a cut list, before they are given a meaning.
 *
 * @param framing how they were found
 * @param worksheets those to choose from; empty for a text
 * @param fromMessage whether they were picked out of lines such as "720 x 560, 4 pcs"
 */
public record Cells(Grid grid, Framing framing, List<String> worksheets, boolean fromMessage, List<Note> notes) {
    public Cells corrected(Line line, int column, String text) {
        return new Cells(grid.corrected(line, column, text), framing, worksheets, fromMessage, notes);
    }
}
