package nestbench.solver.table;

import java.util.stream.IntStream;
import nestbench.model.plan.Zone;
import org.jspecify.annotations.Nullable;

/** The best stack across y of pieces as long as the sheet. It is one column of a {@link StackTable}, at a fraction of the work. */
public final class SheetStack {
    /** The pieces to stack. */
    public interface Pieces {
        /** The value of the best piece for each width on the sheet's raster, with the parts that are left. */
        int[] values();

        LazyTree tree(int y);
    }

    private final SheetGrid sheet;
    private final Pieces pieces;
    private int runOutsSeen = -1;
    private int[] single = new int[0];
    private int[] best = new int[0];

    private SheetStack(SheetGrid sheet, Pieces pieces) {
        this.sheet = sheet;
        this.pieces = pieces;
    }

    public static ValuedTree of(SheetGrid sheet, Pieces pieces) {
        SheetStack stack = new SheetStack(sheet, pieces);
        stack.refresh();
        return new ValuedTree(stack.best[sheet.ys.last()], stack.tree(sheet.ys.last()));
    }

    public static ValuedTree of(Table table, Zone.@Nullable Role role) {
        SheetGrid sheet = table.sheet;
        return of(sheet, new Pieces() {
            @Override
            public int[] values() {
                return IntStream.range(0, sheet.ys.count())
                        .map(y -> table.value(sheet.xs.last(), y))
                        .toArray();
            }

            @Override
            public LazyTree tree(int y) {
                return table.tree(sheet.xs.last(), y).as(role);
            }
        });
    }

    private void refresh() {
        if (runOutsSeen != sheet.runOuts()) {
            runOutsSeen = sheet.runOuts();
            single = pieces.values();
            best = new Knapsack(sheet.ys).solve(single, (points, width) -> true);
        }
    }

    private LazyTree tree(int y) {
        return new LazyTree.Later(() -> {
            refresh();
            int first = Knapsack.firstPiece(sheet.ys, index -> single[index], index -> best[index], y);
            return first == 0
                    ? LazyTree.waste()
                    : LazyTree.pair(sheet.alongY(), pieces.tree(first), tree(sheet.ys.rest(y, sheet.ys.size(first))));
        });
    }
}
