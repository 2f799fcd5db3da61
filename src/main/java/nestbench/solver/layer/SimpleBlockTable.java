package nestbench.solver.layer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import nestbench.solver.table.GridPart;
import nestbench.solver.table.LazyTree;
import nestbench.solver.table.MaxPlus;
import nestbench.solver.table.SheetGrid;
import nestbench.solver.table.Table;
import nestbench.solver.table.ValuedTree;
import org.jspecify.annotations.Nullable;

/**
 * A part goes in the corner, and one cut along its top or its side divides the rest:
 * S(x, y) = max over parts of v + max(S(x − l, w) + S(x, y − w), S(l, y − w) + S(x − l, y)).
 */
final class SimpleBlockTable extends Table {
    /** The strip that a part opens: v + S(x − l, w) at every x. It is fixed once the row of the part's width is done. */
    private record Strip(int[] values, int promisingBelow) {}

    private List<GridPart> shortestFirst = List.of();

    private @Nullable Strip[] strips = new Strip[0];

    private int[] columnLengths = new int[0];
    private int[] columnValues = new int[0];

    SimpleBlockTable(SheetGrid sheet) {
        super(sheet);
    }

    @Override
    protected void restart() {
        shortestFirst = sheet.parts().stream()
                .sorted(Comparator.comparingInt(GridPart::length))
                .toList();
        strips = new Strip[shortestFirst.size()];
        columnLengths = new int[shortestFirst.size()];
        columnValues = new int[shortestFirst.size()];
    }

    @Override
    protected int[] compute(int y) {
        int[] row = y == 0 ? new int[sheet.xs.count()] : row(y - 1).clone();
        int columns = 0;
        for (int index = 0; index < strips.length; index++) {
            GridPart part = shortestFirst.get(index);
            if (part.width() > sheet.ys.size(y)) {
                continue;
            }
            int[] above = row(sheet.ys.rest(y, part.width()));
            int x = sheet.xs.holding(part.length());
            if (part.width() < sheet.ys.size(y)) {
                Strip strip = strip(index);
                MaxPlus.raise(row, strip.values(), above, x, strip.promisingBelow());
            }
            int column = part.points() + above[x];
            if (sheet.isPromising(column, part.length(), sheet.ys.size(y))
                    && (columns == 0 || column > columnValues[columns - 1])) {
                columnLengths[columns] = part.length();
                columnValues[columns++] = column;
            }
        }
        addColumns(row, columns);
        return row;
    }

    /** The second term, which looks left along the row itself. A column no better than a shorter one has been left out. */
    private void addColumns(int[] row, int columns) {
        int usable = 0;
        for (int x = 1; x < row.length; x++) {
            int size = sheet.xs.size(x);
            while (usable < columns && columnLengths[usable] <= size) {
                usable++;
            }
            int best = Math.max(row[x], row[x - 1]);
            for (int column = 0; column < usable; column++) {
                best = Math.max(best, columnValues[column] + row[sheet.xs.within(size - columnLengths[column])]);
            }
            row[x] = best;
        }
    }

    private Strip strip(int index) {
        Strip strip = strips[index];
        if (strip == null) {
            GridPart part = shortestFirst.get(index);
            int[] values = new int[sheet.xs.count()];
            int promisingBelow = 0;
            for (int x = sheet.xs.holding(part.length()); x < values.length; x++) {
                values[x] = stripValue(part, x);
                promisingBelow = sheet.isPromising(values[x], sheet.xs.size(x), part.width()) ? x + 1 : promisingBelow;
            }
            strip = new Strip(values, promisingBelow);
            strips[index] = strip;
        }
        return strip;
    }

    /** The value of a strip that is as wide as the part at its end. */
    private int stripValue(GridPart part, int x) {
        return part.points() + value(sheet.xs.rest(x, part.length()), sheet.ys.within(part.width()));
    }

    private LazyTree stripTree(GridPart part, int x) {
        return LazyTree.pair(
                sheet.alongX(),
                new LazyTree.Part(part),
                tree(sheet.xs.rest(x, part.length()), sheet.ys.within(part.width())));
    }

    @Override
    protected LazyTree firstStep(int x, int y) {
        List<ValuedTree> choices = new ArrayList<>();
        for (GridPart part : shortestFirst) {
            if (part.length() <= sheet.xs.size(x) && part.width() <= sheet.ys.size(y)) {
                int above = sheet.ys.rest(y, part.width());
                int beside = sheet.xs.rest(x, part.length());
                int own = sheet.xs.within(part.length());
                choices.add(new ValuedTree(
                        stripValue(part, x) + value(x, above),
                        LazyTree.pair(sheet.alongY(), stripTree(part, x), tree(x, above))));
                LazyTree column = LazyTree.pair(sheet.alongY(), new LazyTree.Part(part), tree(own, above));
                choices.add(new ValuedTree(
                        part.points() + value(own, above) + value(beside, y),
                        LazyTree.pair(sheet.alongX(), column, tree(beside, y))));
            }
        }
        return ValuedTree.best(choices).tree();
    }
}
