package nestbench.solver.layer;

import static nestbench.words.Words.phrase;

import java.util.Comparator;
import nestbench.model.Zone;
import nestbench.solver.Solver;
import nestbench.solver.pattern.PatternSolver;
import nestbench.solver.rules.Refusals;
import nestbench.solver.table.GridPart;
import nestbench.solver.table.LazyTree;
import nestbench.solver.table.SheetGrid;
import nestbench.solver.table.SheetStack;
import nestbench.solver.table.TableClass;
import nestbench.solver.table.ValuedTree;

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
    protected long cells(SheetGrid sheet) {
        return layered
                ? Math.max(cellsUpToWidestPart(sheet), cellsUpToWidestPart(sheet.transposed()))
                : super.cells(sheet);
    }

    private static long cellsUpToWidestPart(SheetGrid sheet) {
        return (long) sheet.xs.count()
                * (1
                        + sheet.ys.within(sheet.parts().stream()
                                .mapToInt(GridPart::width)
                                .max()
                                .orElse(0)));
    }

    @Override
    protected ValuedTree solve(SheetGrid sheet) {
        sheet.raiseFloor(strips(sheet, null).points());
        return layered
                ? eachFirstCut(sheet, axis -> stackOfLayers(sheet.withRowsAlong(axis.other())))
                : new SimpleBlockTable(sheet).whole();
    }

    /** The table is needed only up to the widest part, which is why layers are so much quicker than one block. */
    private static ValuedTree stackOfLayers(SheetGrid sheet) {
        SimpleBlockTable blocks = new SimpleBlockTable(sheet);
        int length = sheet.xs.last();
        return SheetStack.of(sheet, new SheetStack.Pieces() {
            @Override
            public int[] values() {
                int[] values = new int[sheet.ys.count()];
                for (GridPart part : sheet.parts()) {
                    int y = sheet.ys.within(part.width());
                    values[y] = Math.max(values[y], blocks.stripValue(part, length));
                }
                return values;
            }

            @Override
            public LazyTree tree(int y) {
                GridPart first = sheet.parts().stream()
                        .filter(part -> part.width() == sheet.ys.size(y))
                        .max(Comparator.comparingInt(part -> blocks.stripValue(part, length)))
                        .orElseThrow();
                return blocks.stripTree(first, length).as(Zone.Role.LAYER);
            }
        });
    }
}
