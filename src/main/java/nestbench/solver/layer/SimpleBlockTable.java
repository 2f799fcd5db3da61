package nestbench.solver.layer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import nestbench.solver.table.Answer;
import nestbench.solver.table.Board;
import nestbench.solver.table.MaxPlus;
import nestbench.solver.table.Sketch;
import nestbench.solver.table.Table;
import nestbench.solver.table.Tile;
import org.jspecify.annotations.Nullable;

/**
 * A part goes in the corner, and one cut along its top or its side divides the rest:
 * S(x, y) = max over parts of v + max(S(x − l, w) + S(x, y − w), S(l, y − w) + S(x − l, y)).
 */
final class SimpleBlockTable extends Table {
    /** The strip that a part opens: v + S(x − l, w) at every x. It is fixed once the row of the part's width is done. */
    private record Strip(int[] values, int promisingBelow) {}

    private List<Tile> shortestFirst = List.of();

    private @Nullable Strip[] strips = new Strip[0];

    private int[] columnLengths = new int[0];
    private int[] columnValues = new int[0];

    SimpleBlockTable(Board board) {
        super(board);
    }

    @Override
    protected void restart() {
        shortestFirst = board.tiles().stream()
                .sorted(Comparator.comparingInt(Tile::length))
                .toList();
        strips = new Strip[shortestFirst.size()];
        columnLengths = new int[shortestFirst.size()];
        columnValues = new int[shortestFirst.size()];
    }

    @Override
    protected int[] compute(int y) {
        int[] row = y == 0 ? new int[board.xs.count()] : row(y - 1).clone();
        int columns = 0;
        for (int index = 0; index < strips.length; index++) {
            Tile tile = shortestFirst.get(index);
            if (tile.width() > board.ys.size(y)) {
                continue;
            }
            int[] above = row(board.ys.rest(y, tile.width()));
            int x = board.xs.holding(tile.length());
            if (tile.width() < board.ys.size(y)) {
                Strip strip = strip(index);
                MaxPlus.raise(row, strip.values(), above, x, strip.promisingBelow());
            }
            int column = tile.points() + above[x];
            if (board.isPromising(column, tile.length(), board.ys.size(y))
                    && (columns == 0 || column > columnValues[columns - 1])) {
                columnLengths[columns] = tile.length();
                columnValues[columns++] = column;
            }
        }
        addColumns(row, columns);
        return row;
    }

    /** The second term, which looks left along the row itself. A column no better than a shorter one has been left out. */
    private void addColumns(int[] row, int columns) {
        int usable = 0;
        for (int x = 1; x < row.length; x++) {
            int size = board.xs.size(x);
            while (usable < columns && columnLengths[usable] <= size) {
                usable++;
            }
            int best = Math.max(row[x], row[x - 1]);
            for (int column = 0; column < usable; column++) {
                best = Math.max(best, columnValues[column] + row[board.xs.within(size - columnLengths[column])]);
            }
            row[x] = best;
        }
    }

    private Strip strip(int index) {
        Strip strip = strips[index];
        if (strip == null) {
            Tile tile = shortestFirst.get(index);
            int[] values = new int[board.xs.count()];
            int promisingBelow = 0;
            for (int x = board.xs.holding(tile.length()); x < values.length; x++) {
                values[x] = stripValue(tile, x);
                promisingBelow = board.isPromising(values[x], board.xs.size(x), tile.width()) ? x + 1 : promisingBelow;
            }
            strip = new Strip(values, promisingBelow);
            strips[index] = strip;
        }
        return strip;
    }

    /** The value of a strip that is as wide as the part at its end. */
    int stripValue(Tile tile, int x) {
        return tile.points() + value(board.xs.rest(x, tile.length()), board.ys.within(tile.width()));
    }

    Sketch stripSketch(Tile tile, int x) {
        return Sketch.pair(
                board.alongX(),
                new Sketch.Part(tile),
                sketch(board.xs.rest(x, tile.length()), board.ys.within(tile.width())));
    }

    @Override
    protected Sketch firstStep(int x, int y) {
        List<Answer> choices = new ArrayList<>();
        for (Tile tile : shortestFirst) {
            if (tile.length() <= board.xs.size(x) && tile.width() <= board.ys.size(y)) {
                int above = board.ys.rest(y, tile.width());
                int beside = board.xs.rest(x, tile.length());
                int own = board.xs.within(tile.length());
                choices.add(new Answer(
                        stripValue(tile, x) + value(x, above),
                        Sketch.pair(board.alongY(), stripSketch(tile, x), sketch(x, above))));
                Sketch column = Sketch.pair(board.alongY(), new Sketch.Part(tile), sketch(own, above));
                choices.add(new Answer(
                        tile.points() + value(own, above) + value(beside, y),
                        Sketch.pair(board.alongX(), column, sketch(beside, y))));
            }
        }
        return Answer.best(choices).sketch();
    }
}
