package nestbench.solver.table;

import java.util.stream.IntStream;
import nestbench.model.Zone;
import org.jspecify.annotations.Nullable;

/** The best stack across y of pieces as long as the board. It is one column of a {@link StackTable}, at a fraction of the work. */
public final class SheetStack {
    /** The pieces to stack. */
    public interface Pieces {
        /** The value of the best piece for each width on the board's raster, with the parts that are left. */
        int[] values();

        Sketch sketch(int y);
    }

    private final Board board;
    private final Pieces pieces;
    private int runOutsSeen = -1;
    private int[] single = new int[0];
    private int[] best = new int[0];

    private SheetStack(Board board, Pieces pieces) {
        this.board = board;
        this.pieces = pieces;
    }

    public static Answer of(Board board, Pieces pieces) {
        SheetStack stack = new SheetStack(board, pieces);
        stack.refresh();
        return new Answer(stack.best[board.ys.last()], stack.sketch(board.ys.last()));
    }

    public static Answer of(Table table, Zone.@Nullable Role role) {
        Board board = table.board;
        return of(board, new Pieces() {
            @Override
            public int[] values() {
                return IntStream.range(0, board.ys.count())
                        .map(y -> table.value(board.xs.last(), y))
                        .toArray();
            }

            @Override
            public Sketch sketch(int y) {
                return table.sketch(board.xs.last(), y).as(role);
            }
        });
    }

    private void refresh() {
        if (runOutsSeen != board.runOuts()) {
            runOutsSeen = board.runOuts();
            single = pieces.values();
            best = new Knapsack(board.ys).solve(single, (points, width) -> true);
        }
    }

    private Sketch sketch(int y) {
        return new Sketch.Later(() -> {
            refresh();
            int first = Knapsack.firstPiece(board.ys, index -> single[index], index -> best[index], y);
            return first == 0
                    ? Sketch.waste()
                    : Sketch.pair(board.alongY(), pieces.sketch(first), sketch(board.ys.rest(y, board.ys.size(first))));
        });
    }
}
