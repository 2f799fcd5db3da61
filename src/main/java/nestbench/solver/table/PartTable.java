package nestbench.solver.table;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;

/** P(x, y): the most valuable single part that fits. */
public final class PartTable extends Table {
    private final Deque<Tile> lowestFirst = new ArrayDeque<>();

    public PartTable(Board board) {
        super(board);
    }

    @Override
    protected void restart() {
        lowestFirst.clear();
        board.tiles().stream().sorted(Comparator.comparingInt(Tile::width)).forEach(lowestFirst::add);
    }

    @Override
    protected int[] compute(int y) {
        int[] below = y == 0 ? new int[board.xs.count()] : row(y - 1);
        int[] row = below;
        while (!lowestFirst.isEmpty() && lowestFirst.getFirst().width() <= board.ys.size(y)) {
            Tile tile = lowestFirst.pop();
            for (int x = board.xs.holding(tile.length()); x < row.length && row[x] < tile.points(); x++) {
                row = row == below ? below.clone() : row;
                row[x] = tile.points();
            }
        }
        return row;
    }

    @Override
    protected Sketch firstStep(int x, int y) {
        return new Sketch.Part(board.tiles().stream()
                .filter(tile -> tile.length() <= board.xs.size(x) && tile.width() <= board.ys.size(y))
                .max(Comparator.comparingInt(Tile::points).thenComparingInt(Tile::width))
                .orElseThrow());
    }
}
