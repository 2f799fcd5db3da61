package nestbench.solver.staged;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import nestbench.model.plan.Zone;
import nestbench.solver.table.GridPart;
import nestbench.solver.table.LazyTree;
import nestbench.solver.table.SheetGrid;
import nestbench.solver.table.SheetStack;
import org.jspecify.annotations.Nullable;

/** Strips whose parts are all of one width, so that none needs trimming: Gilmore and Gomory's exact case of two stages. */
final class EvenStrips implements SheetStack.Pieces {
    /** The parts of one width, and the points of their best row. */
    private record Strip(int width, List<GridPart> parts, int points) {}

    private final SheetGrid sheet;
    private final Zone.@Nullable Role role;
    private List<Strip> strips = List.of();

    EvenStrips(SheetGrid sheet, Zone.@Nullable Role role) {
        this.sheet = sheet;
        this.role = role;
    }

    @Override
    public int[] values() {
        // Parts that a coarse grid rounds to one width are still not as wide as each other.
        strips = sheet.parts().stream()
                .collect(Collectors.groupingBy(
                        part -> sheet.problem().demand(part.demand()).along(sheet.alongY(), part.turned()),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(this::stripOf)
                .toList();
        int[] values = new int[sheet.ys.count()];
        for (Strip strip : strips) {
            for (int y = sheet.ys.holding(strip.width()); y < values.length && values[y] < strip.points(); y++) {
                values[y] = strip.points();
            }
        }
        return values;
    }

    @Override
    public LazyTree tree(int y) {
        Strip strip = strips.stream()
                .filter(each -> each.width() <= sheet.ys.size(y))
                .max(Comparator.comparingInt(Strip::points))
                .orElseThrow();
        return row(strip.parts(), sheet.xs.last()).as(role);
    }

    /** Worked out afresh for each part, since one may run out on the way. */
    private LazyTree row(List<GridPart> parts, int x) {
        return new LazyTree.Later(() -> {
            List<GridPart> left = parts.stream()
                    .filter(part -> sheet.left(part.demand()) > 0 && part.length() <= sheet.xs.size(x))
                    .toList();
            if (left.isEmpty()) {
                return LazyTree.waste();
            }
            int[] best = rowsOf(left);
            GridPart first = Collections.max(
                    left, Comparator.comparingInt(part -> part.points() + best[sheet.xs.rest(x, part.length())]));
            return LazyTree.pair(sheet.alongX(), new LazyTree.Part(first), row(left, sheet.xs.rest(x, first.length())));
        });
    }

    private Strip stripOf(List<GridPart> parts) {
        return new Strip(parts.get(0).width(), parts, rowsOf(parts)[sheet.xs.last()]);
    }

    /** The points of the best row for each length of the raster. */
    private int[] rowsOf(List<GridPart> parts) {
        int[] best = new int[sheet.xs.count()];
        for (int x = 1; x < best.length; x++) {
            for (GridPart part : parts) {
                if (part.length() <= sheet.xs.size(x)) {
                    best[x] = Math.max(best[x], part.points() + best[sheet.xs.rest(x, part.length())]);
                }
            }
        }
        return best;
    }
}
