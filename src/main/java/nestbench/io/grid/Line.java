package nestbench.io.grid;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of a file.
 *
 * @param number from 1, as an editor or a spreadsheet shows it
 * @param notes what was odd about it before anyone looked at its meaning
 */
public record Line(int number, List<Cell> cells, List<Note> notes) {
    public Line(int number, List<Cell> cells) {
        this(number, cells, List.of());
    }

    /** Empty for a column that the row does not have. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).map(Cell::text).toList();
    }

    /** Whether the row cannot be read as it stands. */
    public boolean isBroken() {
        return !notes.isEmpty() && notes.stream().anyMatch(note -> note.kind().stopsTheImport());
    }

    public String text() {
        return cells.size() == 1 ? cells.get(0).text() : String.join(" ", filled());
    }

    /** Rules of dashes and rows of bare separators count as blank. */
    boolean isBlank() {
        for (Cell cell : cells) {
            for (int index = 0; index < cell.text().length(); index++) {
                if (Character.isLetterOrDigit(cell.text().codePointAt(index))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A row that the planner has corrected is taken as it now stands, so its notes go. */
    Line with(int column, Cell cell) {
        return new Line(
                number,
                IntStream.range(0, Math.max(cells.size(), column + 1))
                        .mapToObj(index -> index == column ? cell : cell(index))
                        .toList());
    }
}
