package nestbench.solver.layer;

import static nestbench.words.Words.phrase;

import java.util.Comparator;
import java.util.stream.Stream;
import nestbench.model.plan.Zone;
import nestbench.solver.Solver;
import nestbench.solver.pattern.PatternSolver;
import nestbench.solver.rules.Refusals;
import nestbench.solver.rules.StageLimit;
import nestbench.solver.table.GridPart;
import nestbench.solver.table.LazyTree;
import nestbench.solver.table.SheetGrid;
import nestbench.solver.table.SheetStack;
import nestbench.solver.table.Table;
import nestbench.solver.table.TableClass;
import nestbench.solver.table.ValuedTree;

/** Cuts of full length make layers. A layer is as wide as its first part, and a simple block fills the rest of it. */
public final class Layers extends TableClass {

    public static final Solver LAYER = new PatternSolver(
            "layer",
            phrase("For a gang saw, which makes all the full-length cuts in one pass."),
            new Layers(true),
            Refusals::ofCircles);
    public static final Solver SIMPLE_BLOCK = new PatternSolver(
            "simple-block",
            phrase("For small sheets that turn easily: a part in the corner, one cut, and again."),
            new Layers(false),
            Refusals::ofCircles);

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
        StageLimit stages = sheet.problem().stages();
        long one = layered
                ? Math.max(cellsUpToWidestPart(sheet), cellsUpToWidestPart(sheet.transposed()))
                : super.cells(sheet);
        return stages.isLimited() ? one * stages.most() : one;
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
        StageLimit stages = sheet.problem().stages();
        if (layered) {
            return eachFirstCut(sheet, axis -> layers(sheet.withRowsAlong(axis.other()), stages));
        }
        return stages.isLimited()
                ? eachFirstCut(
                        sheet,
                        axis -> new StagedBlockTable(sheet, stages.stagesFrom(axis), axis == sheet.alongY()).whole())
                : new SimpleBlockTable(sheet).whole();
    }

    private static ValuedTree layers(SheetGrid sheet, StageLimit stages) {
        if (!stages.isLimited()) {
            return stackOfLayers(sheet, new SimpleBlockTable(sheet));
        }
        int inAStack = stages.stagesFrom(sheet.alongY()) - 1;
        ValuedTree stack = stackOfLayers(sheet, new StagedBlockTable(sheet, inAStack, false));
        // Cutting a lone layer off the waste is no stage, which may leave it one more.
        int alone = stages.stagesFrom(sheet.alongX());
        if (alone == inAStack) {
            return stack;
        }
        Table blocks = new StagedBlockTable(sheet, alone, false);
        return ValuedTree.best(Stream.concat(
                        Stream.of(stack),
                        sheet.parts().stream()
                                .map(part -> new ValuedTree(
                                        layerValue(sheet, blocks, part),
                                        LazyTree.pair(sheet.alongY(), layer(sheet, blocks, part), LazyTree.waste()))))
                .toList());
    }

    private static int layerValue(SheetGrid sheet, Table blocks, GridPart first) {
        return first.points()
                + blocks.value(sheet.xs.rest(sheet.xs.last(), first.length()), sheet.ys.within(first.width()));
    }

    private static LazyTree layer(SheetGrid sheet, Table blocks, GridPart first) {
        LazyTree rest = blocks.tree(sheet.xs.rest(sheet.xs.last(), first.length()), sheet.ys.within(first.width()));
        return LazyTree.pair(sheet.alongX(), new LazyTree.Part(first), rest).as(Zone.Role.LAYER);
    }

    /** The table is needed only up to the widest part, which is why layers are so much quicker than one block. */
    private static ValuedTree stackOfLayers(SheetGrid sheet, Table blocks) {
        return SheetStack.of(sheet, new SheetStack.Pieces() {
            @Override
            public int[] values() {
                int[] values = new int[sheet.ys.count()];
                for (GridPart part : sheet.parts()) {
                    int y = sheet.ys.within(part.width());
                    values[y] = Math.max(values[y], layerValue(sheet, blocks, part));
                }
                return values;
            }

            @Override
            public LazyTree tree(int y) {
                GridPart first = sheet.parts().stream()
                        .filter(part -> part.width() == sheet.ys.size(y))
                        .max(Comparator.comparingInt(part -> layerValue(sheet, blocks, part)))
                        .orElseThrow();
                return layer(sheet, blocks, first);
            }
        });
    }
}
