package nestbench.solver.segment;

import static nestbench.words.Words.phrase;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import nestbench.model.geometry.Axis;
import nestbench.model.plan.Zone;
import nestbench.solver.Solver;
import nestbench.solver.pattern.PatternSolver;
import nestbench.solver.rules.Refusals;
import nestbench.solver.rules.StageLimit;
import nestbench.solver.table.LazyTree;
import nestbench.solver.table.PartTable;
import nestbench.solver.table.RowTable;
import nestbench.solver.table.SheetGrid;
import nestbench.solver.table.StackTable;
import nestbench.solver.table.Table;
import nestbench.solver.table.TableClass;
import nestbench.solver.table.ValuedTree;

/**
 * One cut makes two segments. A segment is a stack of sections that run either way (equations 7 and 8), and a section is a
 * row of blocks (equation 6). Equations 9 to 12 try every place for the cut.
 */
public final class TwoSegment extends TableClass {

    public static final Solver TWO_SEGMENT = new PatternSolver(
            "two-segment",
            phrase("For a press shop: blocks of one part each, to shear into strips."),
            new TwoSegment(true, true),
            Refusals::ofCircles);
    public static final Solver T_SHAPE = new PatternSolver(
            "t-shape",
            phrase("For a press shop: blocks in two areas, which run at right angles."),
            new TwoSegment(true, false),
            Refusals::ofCircles);
    public static final Solver TWO_SECTION = new PatternSolver(
            "two-section",
            phrase("For a simple saw: one cut more than plain strips, for less waste."),
            new TwoSegment(false, true),
            Refusals::ofCircles);

    private final boolean ofBlocks;
    private final boolean sectionsMayBeParallel;

    /** @param ofBlocks false puts single parts in place of blocks */
    private TwoSegment(boolean ofBlocks, boolean sectionsMayBeParallel) {
        super(Zone.Role.SECTION);
        this.ofBlocks = ofBlocks;
        this.sectionsMayBeParallel = sectionsMayBeParallel;
    }

    @Override
    protected long cells(SheetGrid sheet) {
        StageLimit stages = sheet.problem().stages();
        return super.cells(sheet)
                + (ofBlocks ? BlockTable.cellsOfBlocks(sheet) * (stages.isLimited() ? stages.most() : 1) : 0);
    }

    @Override
    protected ValuedTree solve(SheetGrid sheet) {
        sheet.raiseFloor(strips(sheet, null).points());
        StageLimit stages = sheet.problem().stages();
        if (stages.isLimited()) {
            // Standing sections are parted in the same stage as the segments, and lying ones in the next.
            return eachFirstCut(sheet, axis -> {
                SheetGrid seen = sheet.withRowsAlong(axis);
                int most = stages.stagesFrom(axis);
                return bestCut(seen, segments(seen, most - 2), segments(seen.transposed(), most - 1));
            });
        }
        List<Table> segments = sheet.eachInParallel(
                List.of(() -> segments(sheet, StageLimit.NONE), () -> segments(sheet.transposed(), StageLimit.NONE)));
        return ValuedTree.best(sheet.problem().stages().firstAxes().stream()
                .map(axis -> axis == Axis.X
                        ? bestCut(sheet, segments.get(0), segments.get(1))
                        : bestCut(sheet.transposed(), segments.get(1), segments.get(0)))
                .toList());
    }

    /** The best segment of every size whose sections run along the grid's x, with so many stages left for each section. */
    private Table segments(SheetGrid sheet, int stages) {
        Table sections = stages == 0
                ? new PartTable(sheet)
                : ofBlocks
                        ? new RowTable(new BlockTable(sheet, stages), Zone.Role.BLOCK)
                        : new RowTable(new PartTable(sheet), null);
        Table segments = new StackTable(sections, Zone.Role.SECTION);
        segments.row(sheet.ys.last());
        return segments;
    }

    /** @param across the table of the transposed sheet */
    private ValuedTree bestCut(SheetGrid sheet, Table along, Table across) {
        int top = sheet.ys.last();
        IntFunction<ValuedTree> lying = x -> new ValuedTree(along.value(x, top), along.tree(x, top));
        IntFunction<ValuedTree> standing = x -> new ValuedTree(across.value(top, x), across.tree(top, x));
        List<ValuedTree> candidates = new ArrayList<>();
        for (int left = 0; left < sheet.xs.count(); left++) {
            int right = sheet.xs.rest(sheet.xs.last(), sheet.xs.size(left));
            candidates.add(sideBySide(sheet, lying.apply(left), standing.apply(right)));
            if (sectionsMayBeParallel) {
                // Two standing segments are no better than one, which the pair above includes.
                candidates.add(sideBySide(sheet, lying.apply(left), lying.apply(right)));
            }
        }
        return ValuedTree.best(candidates);
    }

    private static ValuedTree sideBySide(SheetGrid sheet, ValuedTree left, ValuedTree right) {
        return new ValuedTree(
                left.points() + right.points(),
                LazyTree.pair(
                        sheet.alongX(),
                        left.tree().as(Zone.Role.SEGMENT),
                        right.tree().as(Zone.Role.SEGMENT)));
    }
}
