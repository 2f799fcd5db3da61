package nestbench.solver.layer;

import static nestbench.words.Words.phrase;

import java.util.Comparator;
import nestbench.model.Zone;
import nestbench.solver.Solver;
import nestbench.solver.pattern.PatternSolver;
import nestbench.solver.rules.Refusals;
import nestbench.solver.table.Answer;
import nestbench.solver.table.Board;
import nestbench.solver.table.SheetStack;
import nestbench.solver.table.Sketch;
import nestbench.solver.table.TableClass;
import nestbench.solver.table.Tile;

/** Cuts of full length make layers. A layer is as wide as its first part, and a simple block fills the rest of it. */
public final class Layers extends TableClass {

    public static final Solver LAYER = new PatternSolver(
            "layer",
            phrase("Full-length layers, so that a gang saw makes all first cuts in one pass (Wang et al. 2010)."),
            new Layers(true),
            Refusals::ofCirclesOrAnyStageLimit);
    public static final Solver SIMPLE_BLOCK = new PatternSolver(
            "simple-block",
            phrase("A part in the corner, one cut, and again: near the best yield, with many turns."),
            new Layers(false),
            Refusals::ofCirclesOrAnyStageLimit);

    private final boolean layered;

    /** @param layered false makes the whole sheet one simple block */
    private Layers(boolean layered) {
        super(layered ? Zone.Role.LAYER : null);
        this.layered = layered;
    }

    @Override
    protected boolean cutsAtPartSizes() {
        return true;
    }

    @Override
    protected long cells(Board board) {
        return layered
                ? Math.max(cellsUpToWidestPart(board), cellsUpToWidestPart(board.transposed()))
                : super.cells(board);
    }

    private static long cellsUpToWidestPart(Board board) {
        return (long) board.xs.count()
                * (1
                        + board.ys.within(board.tiles().stream()
                                .mapToInt(Tile::width)
                                .max()
                                .orElse(0)));
    }

    @Override
    protected Answer solve(Board board) {
        board.raiseFloor(strips(board, null).points());
        return layered
                ? eachFirstCut(board, axis -> stackOfLayers(board.withRowsAlong(axis.other())))
                : new SimpleBlockTable(board).whole();
    }

    /** The table is needed only up to the widest part, which is why layers are so much quicker than one block. */
    private static Answer stackOfLayers(Board board) {
        SimpleBlockTable blocks = new SimpleBlockTable(board);
        int length = board.xs.last();
        return SheetStack.of(board, new SheetStack.Pieces() {
            @Override
            public int[] values() {
                int[] values = new int[board.ys.count()];
                for (Tile tile : board.tiles()) {
                    int y = board.ys.within(tile.width());
                    values[y] = Math.max(values[y], blocks.stripValue(tile, length));
                }
                return values;
            }

            @Override
            public Sketch sketch(int y) {
                Tile first = board.tiles().stream()
                        .filter(tile -> tile.width() == board.ys.size(y))
                        .max(Comparator.comparingInt(tile -> blocks.stripValue(tile, length)))
                        .orElseThrow();
                return blocks.stripSketch(first, length).as(Zone.Role.LAYER);
            }
        });
    }
}
