package nestbench.solver.ordered;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nestbench.model.cutting.PlacedTree;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.solver.solution.Pattern;

/** Reads a plan's sheets off its fronts. The last front in a strip or a row knows where that ends. */
final class SheetTrees {
    private final OrderedProblem problem;
    private final Board board;

    private SheetTrees(OrderedProblem problem, Board board) {
        this.problem = problem;
        this.board = board;
    }

    /** In cutting order. */
    static List<Pattern> of(OrderedProblem problem, Front plan) {
        return split(plan.steps(), Front.Opening.SHEET).stream()
                .map(steps -> {
                    Board board = steps.get(0).slot.board;
                    return new Pattern(problem.plain, board.supply, new SheetTrees(problem, board).sheet(steps));
                })
                .toList();
    }

    private PlacedTree sheet(List<Front> steps) {
        return row(
                board.toStock(0, board.width, 0, board.height),
                0,
                split(steps, Front.Opening.STRIP).stream().map(this::strip));
    }

    private PlacedTree strip(List<Front> steps) {
        Front last = steps.get(steps.size() - 1);
        return row(
                board.toStock(last.stripStart, last.stripEnd, 0, board.height),
                1,
                split(steps, Front.Opening.ROW).stream().map(row -> rowOfCells(row, last.stripEnd)));
    }

    private PlacedTree rowOfCells(List<Front> steps, long stripEnd) {
        Front last = steps.get(steps.size() - 1);
        return row(
                board.toStock(last.stripStart, stripEnd, last.rowStart, last.rowEnd),
                2,
                split(steps, Front.Opening.CELL).stream().map(cell -> cell(cell, last.rowEnd)));
    }

    private PlacedTree cell(List<Front> steps, long rowEnd) {
        Front first = steps.get(0);
        return row(
                board.toStock(first.cellStart, first.cellEnd, first.rowStart, rowEnd),
                3,
                steps.stream().map(step -> part(step, step.cellTop > 0 ? step.cellTop : rowEnd)));
    }

    private PlacedTree part(Front step, long top) {
        long end = step.cellStart + problem.widthIn(board.frame, step.demand, step.turned);
        long bottom = top - problem.widthIn(board.frame, step.demand, !step.turned);
        PlacedTree part =
                new PlacedTree.Leaf(board.toStock(step.cellStart, end, bottom, top), step.demand, step.turned);
        return row(board.toStock(step.cellStart, step.cellEnd, bottom, top), 4, Stream.of(part));
    }

    /** @param depth how many levels its cuts are below those between strips */
    private PlacedTree row(Rect rect, int depth, Stream<PlacedTree> pieces) {
        List<PlacedTree> all = pieces.toList();
        Axis axis = depth % 2 == 0 ? board.frame.stripAxis : board.frame.stripAxis.other();
        return all.get(0).rect().equals(rect)
                ? all.get(0)
                : new PlacedTree.Row(rect, axis, board.frame.stripLevel + depth, all);
    }

    /** Each run begins with a step that opened this much or more. */
    static List<List<Front>> split(List<Front> steps, Front.Opening opening) {
        List<List<Front>> runs = new ArrayList<>();
        for (int start = 0, end = 1; end <= steps.size(); end++) {
            if (end == steps.size() || steps.get(end).opened.compareTo(opening) >= 0) {
                runs.add(steps.subList(start, end));
                start = end;
            }
        }
        return runs;
    }
}
