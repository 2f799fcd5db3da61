package nestbench.io.grid;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import nestbench.words.LocalNumbers;

/** Gathers lines, and refuses a file as soon as it has more than memory should hold. */
final class GridBuilder {
    /** More than a table holds, since rows may be skipped, or repeat an item as in our own export of parts. */
    private static final int MOST_LINES = 5 * Job.MOST_ROWS;

    private static final int MOST_CELLS = 2_500_000;

    /** Empty cells are all one object, so they take little memory, and exports have many. */
    private static final int EMPTY_CELLS_TO_A_FILLED_ONE = 10;

    static final int MOST_COLUMNS = 256;
    static final int LONGEST_CELL = 32_767;

    private final String name;
    private final List<Line> lines = new ArrayList<>();
    private double cells;

    GridBuilder(String name) {
        this.name = name;
    }

    void add(Line line) {
        if (line.isBlank()) {
            return;
        }
        for (int column = MOST_COLUMNS; column < line.cells().size(); column++) {
            if (!line.cell(column).isEmpty()) {
                throw tooWide(name, line.number());
            }
        }
        for (Cell cell : line.cells()) {
            if (cell.text().length() > LONGEST_CELL) {
                throw tooWide(name, line.number());
            }
        }
        List<Cell> kept =
                line.cells().size() > MOST_COLUMNS ? List.copyOf(line.cells().subList(0, MOST_COLUMNS)) : line.cells();
        for (Cell cell : kept) {
            cells += cell.text().isEmpty() ? 1.0 / EMPTY_CELLS_TO_A_FILLED_ONE : 1;
        }
        if (lines.size() == MOST_LINES) {
            throw Grid.tooLong(name);
        }
        requireWithinLimit(cells);
        lines.add(new Line(line.number(), kept, line.notes()));
    }

    /** For a reader that must visit every cell, empty or not. */
    void requireRoomFor(int rows, int columns) {
        requireWithinLimit((double) rows * columns / EMPTY_CELLS_TO_A_FILLED_ONE);
    }

    private void requireWithinLimit(double count) {
        if (count > MOST_CELLS) {
            throw new BadInputException(tr(
                    "{0} is over the limit of {1} cells; delete the columns that are not needed.",
                    name, LocalNumbers.grouped(MOST_CELLS)));
        }
    }

    int size() {
        return lines.size();
    }

    Grid build(Delimiter delimiter) {
        return new Grid(delimiter, List.copyOf(lines));
    }

    static BadInputException tooWide(String name, int row) {
        return new BadInputException(tr(
                "{0}, row {1}: it is over the limit of {2} columns, or of {3} characters a cell; check that the file is a cut list.",
                name, row, MOST_COLUMNS, LocalNumbers.grouped(LONGEST_CELL)));
    }
}
