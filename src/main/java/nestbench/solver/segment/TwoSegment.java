package nestbench.solver.segment;

import static nestbench.words.Words.phrase;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import nestbench.model.Axis;
import nestbench.model.Zone;
import nestbench.solver.Solver;
import nestbench.solver.pattern.PatternSolver;
import nestbench.solver.rules.Refusals;
import nestbench.solver.table.Answer;
import nestbench.solver.table.Board;
import nestbench.solver.table.PartTable;
import nestbench.solver.table.RowTable;
import nestbench.solver.table.Sketch;
import nestbench.solver.table.StackTable;
import nestbench.solver.table.Table;
import nestbench.solver.table.TableClass;

/**
 * One cut makes two segments. A segment is a stack of sections that run either way (equations 7 and 8), and a section is a
 * row of blocks (equation 6). Equations 9 to 12 try every place for the cut.
 */
public final class TwoSegment extends TableClass {

    public static final Solver TWO_SEGMENT = new PatternSolver(
            "two-segment",
            phrase("Blocks of one part each, to shear into strips for a press (Ji et al. 2012)."),
            new TwoSegment(true, true),
            Refusals::ofCirclesOrAnyStageLimit);
    public static final Solver T_SHAPE = new PatternSolver(
            "t-shape",
            phrase("Like two-segment, with the two segments' sections at right angles."),
            new TwoSegment(true, false),
            Refusals::ofCirclesOrAnyStageLimit);
    public static final Solver TWO_SECTION = new PatternSolver(
            "two-section",
            phrase("Two segments of plain strips: one cut more than two-stage, for less waste."),
            new TwoSegment(false, true),
            job -> Refusals.ofCircles(job).or(() -> Refusals.ofStageLimit(job, 3, phrase("two-stage or auto"))));

    private final boolean ofBlocks;
    private final boolean sectionsMayBeParallel;

    /** @param ofBlocks false puts single parts in place of blocks */
    private TwoSegment(boolean ofBlocks, boolean sectionsMayBeParallel) {
        super(Zone.Role.SECTION);
        this.ofBlocks = ofBlocks;
        this.sectionsMayBeParallel = sectionsMayBeParallel;
    }

    @Override
    protected long cells(Board board) {
        return super.cells(board) + (ofBlocks ? BlockTable.cellsOfBlocks(board) : 0);
    }

    @Override
    protected Answer solve(Board board) {
        board.raiseFloor(strips(board, null).points());
        List<Table> segments = board.eachInParallel(List.of(() -> segments(board), () -> segments(board.transposed())));
        return Answer.best(board.problem().firstCut().axes().stream()
                .map(axis -> axis == Axis.X
                        ? bestCut(board, segments.get(0), segments.get(1))
                        : bestCut(board.transposed(), segments.get(1), segments.get(0)))
                .toList());
    }

    /** The best segment of every size whose sections run along the board's x. */
    private Table segments(Board board) {
        Table sections = ofBlocks
                ? new RowTable(new BlockTable(board), Zone.Role.BLOCK)
                : new RowTable(new PartTable(board), null);
        Table segments = new StackTable(sections, Zone.Role.SECTION);
        segments.row(board.ys.last());
        return segments;
    }

    /** @param across the table of the transposed board */
    private Answer bestCut(Board board, Table along, Table across) {
        int top = board.ys.last();
        IntFunction<Answer> lying = x -> new Answer(along.value(x, top), along.sketch(x, top));
        IntFunction<Answer> standing = x -> new Answer(across.value(top, x), across.sketch(top, x));
        List<Answer> candidates = new ArrayList<>();
        for (int left = 0; left < board.xs.count(); left++) {
            int right = board.xs.rest(board.xs.last(), board.xs.size(left));
            candidates.add(sideBySide(board, lying.apply(left), standing.apply(right)));
            if (sectionsMayBeParallel) {
                // Two standing segments are no better than one, which the pair above includes.
                candidates.add(sideBySide(board, lying.apply(left), lying.apply(right)));
            }
        }
        return Answer.best(candidates);
    }

    private static Answer sideBySide(Board board, Answer left, Answer right) {
        return new Answer(
                left.points() + right.points(),
                Sketch.pair(
                        board.alongX(),
                        left.sketch().as(Zone.Role.SEGMENT),
                        right.sketch().as(Zone.Role.SEGMENT)));
    }
}
