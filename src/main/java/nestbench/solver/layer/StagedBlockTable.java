package nestbench.solver.layer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nestbench.model.geometry.Axis;
import nestbench.solver.table.GridPart;
import nestbench.solver.table.LazyTree;
import nestbench.solver.table.MaxPlus;
import nestbench.solver.table.SheetGrid;
import nestbench.solver.table.Table;
import nestbench.solver.table.ValuedTree;
import org.jspecify.annotations.Nullable;

/**
 * The simple block within k stages, of which the first cuts on one axis. Cuts on that axis take off one strip after another,
 * each opened by a part, and what lies beside the part is a block of one stage fewer that starts on the other axis:
 * Y(k, x, y) = max(X(k − 1, x, y), max over parts of v + X(k − 1, x − l, w) + Y(k, x, y − w)), and X likewise.
 */
final class StagedBlockTable extends Table {
    private final boolean cutsOnY;

    /** Null in the last stage, where a strip holds only its part. */
    private final @Nullable Table inner;

    /** For cuts on y, the strip that each part opens, at every x. */
    private final Map<GridPart, int[]> strips = new HashMap<>();

    /** @param cutsOnY whether the first stage cuts on the grid's y */
    StagedBlockTable(SheetGrid sheet, int stages, boolean cutsOnY) {
        super(sheet);
        this.cutsOnY = cutsOnY;
        inner = stages == 1 ? null : new StagedBlockTable(sheet, stages - 1, !cutsOnY);
    }

    @Override
    protected void restart() {
        strips.clear();
    }

    @Override
    protected int[] compute(int y) {
        int[] row = inner == null ? new int[sheet.xs.count()] : inner.row(y).clone();
        List<GridPart> fitting = sheet.parts().stream()
                .filter(part -> part.width() <= sheet.ys.size(y))
                .toList();
        if (cutsOnY) {
            for (GridPart part : fitting) {
                int[] strip = strips.computeIfAbsent(
                        part,
                        opener -> IntStream.range(0, row.length)
                                .map(x -> sheet.xs.size(x) < opener.length() ? 0 : stripValue(opener, x, y))
                                .toArray());
                MaxPlus.raise(
                        row, strip, row(sheet.ys.rest(y, part.width())), sheet.xs.holding(part.length()), row.length);
            }
            return row;
        }

        // Two inner blocks side by side need not be a simple block, so only the columns are combined, and one inner
        // block ends the row.
        int[] columns = new int[row.length];
        fitting.forEach(part -> {
            int x = sheet.xs.holding(part.length());
            columns[x] = Math.max(columns[x], stripValue(part, x, y));
        });
        int[] useful =
                IntStream.range(1, row.length).filter(x -> columns[x] > 0).toArray();
        for (int x = 1; x < row.length; x++) {
            row[x] = Math.max(row[x], row[x - 1]);
            for (int index = 0; index < useful.length && useful[index] <= x; index++) {
                row[x] = Math.max(row[x], columns[useful[index]] + row[sheet.xs.rest(x, sheet.xs.size(useful[index]))]);
            }
        }
        return row;
    }

    @Override
    protected LazyTree firstStep(int x, int y) {
        List<ValuedTree> choices = new ArrayList<>();
        for (GridPart part : sheet.parts()) {
            if (part.length() <= sheet.xs.size(x) && part.width() <= sheet.ys.size(y)) {
                int restX = cutsOnY ? x : sheet.xs.rest(x, part.length());
                int restY = cutsOnY ? sheet.ys.rest(y, part.width()) : y;
                LazyTree beside = inner == null ? LazyTree.waste() : inner.tree(besideX(part, x), besideY(part, y));
                Axis cuts = cutsOnY ? sheet.alongY() : sheet.alongX();
                choices.add(new ValuedTree(
                        stripValue(part, x, y) + value(restX, restY),
                        LazyTree.pair(
                                cuts,
                                LazyTree.pair(cuts.other(), new LazyTree.Part(part), beside),
                                tree(restX, restY))));
            }
        }
        if (inner != null) {
            choices.add(new ValuedTree(inner.value(x, y), inner.tree(x, y)));
        }
        return ValuedTree.best(choices).tree();
    }

    private int stripValue(GridPart part, int x, int y) {
        return part.points() + (inner == null ? 0 : inner.value(besideX(part, x), besideY(part, y)));
    }

    private int besideX(GridPart part, int x) {
        return cutsOnY ? sheet.xs.rest(x, part.length()) : sheet.xs.within(part.length());
    }

    private int besideY(GridPart part, int y) {
        return cutsOnY ? sheet.ys.within(part.width()) : sheet.ys.rest(y, part.width());
    }
}
