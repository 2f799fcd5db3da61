package nestbench.solver.table;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;

/** P(x, y): the most valuable single part that fits. */
public final class PartTable extends Table {
    private final Deque<GridPart> lowestFirst = new ArrayDeque<>();

    public PartTable(SheetGrid sheet) {
        super(sheet);
    }

    @Override
    protected void restart() {
        lowestFirst.clear();
        sheet.parts().stream().sorted(Comparator.comparingInt(GridPart::width)).forEach(lowestFirst::add);
    }

    @Override
    protected int[] compute(int y) {
        int[] below = y == 0 ? new int[sheet.xs.count()] : row(y - 1);
        int[] row = below;
        while (!lowestFirst.isEmpty() && lowestFirst.getFirst().width() <= sheet.ys.size(y)) {
            GridPart part = lowestFirst.pop();
            for (int x = sheet.xs.holding(part.length()); x < row.length && row[x] < part.points(); x++) {
                row = row == below ? below.clone() : row;
                row[x] = part.points();
            }
        }
        return row;
    }

    @Override
    protected LazyTree firstStep(int x, int y) {
        return new LazyTree.Part(sheet.parts().stream()
                .filter(part -> part.length() <= sheet.xs.size(x) && part.width() <= sheet.ys.size(y))
                .max(Comparator.comparingInt(GridPart::points).thenComparingInt(GridPart::width))
                .orElseThrow());
    }
}
