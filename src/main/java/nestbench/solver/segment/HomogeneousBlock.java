package nestbench.solver.segment;

import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import nestbench.model.Axis;
import nestbench.solver.table.GridPart;
import nestbench.solver.table.LazyTree;
import nestbench.solver.table.Raster;
import nestbench.solver.table.SheetGrid;

/**
 * The most parts of one demand in a block of each size, found by taking off one full strip at a time (equation 4, with all
 * four of its moves): N(x, y) = max over the ways a part may lie of N(x, y − w) + ⌊x/l⌋ and N(x − l, y) + ⌊y/w⌋.
 */
final class HomogeneousBlock {
    final Raster xs;
    final Raster ys;

    private final SheetGrid sheet;
    private final List<GridPart> poses;
    private final int[][] counts;

    HomogeneousBlock(SheetGrid sheet, List<GridPart> poses) {
        this.sheet = sheet;
        this.poses = poses;
        xs = raster(poses, GridPart::length, sheet.xs);
        ys = raster(poses, GridPart::width, sheet.ys);
        counts = new int[ys.count()][xs.count()];
        for (int y = 1; y < ys.count(); y++) {
            sheet.requireTime();
            for (int x = 1; x < xs.count(); x++) {
                for (GridPart pose : poses) {
                    counts[y][x] =
                            Math.max(counts[y][x], Math.max(withStripAlong(pose, x, y), withStripAcross(pose, x, y)));
                }
            }
        }
    }

    /** The sizes at which a block's count can change: the sums of its own part's sides (equation 1). */
    static Raster raster(List<GridPart> poses, ToIntFunction<GridPart> side, Raster sheet) {
        return Raster.normal(poses.stream().mapToInt(side).toArray(), sheet.size(sheet.last()));
    }

    /** The value of a block, with no more parts in it than are left. */
    int points(int x, int y) {
        return Math.min(counts[y][x], sheet.left(poses.get(0).demand()))
                * poses.get(0).points();
    }

    LazyTree tree(int x, int y) {
        return new LazyTree.Later(() -> counts[y][x] == 0 ? LazyTree.waste() : firstStrip(x, y));
    }

    private LazyTree firstStrip(int x, int y) {
        for (GridPart pose : poses) {
            if (withStripAlong(pose, x, y) == counts[y][x]) {
                return LazyTree.pair(
                        sheet.alongY(),
                        strip(sheet.alongX(), pose, xs.size(x) / pose.length()),
                        tree(x, ys.rest(y, pose.width())));
            }
        }
        GridPart pose = poses.stream()
                .filter(each -> withStripAcross(each, x, y) == counts[y][x])
                .findFirst()
                .orElseThrow();
        return LazyTree.pair(
                sheet.alongX(),
                strip(sheet.alongY(), pose, ys.size(y) / pose.width()),
                tree(xs.rest(x, pose.length()), y));
    }

    private static LazyTree strip(Axis axis, GridPart pose, int parts) {
        return new LazyTree.Row(axis, Collections.nCopies(parts, new LazyTree.Part(pose)));
    }

    private int withStripAlong(GridPart pose, int x, int y) {
        return fits(pose, x, y) ? xs.size(x) / pose.length() + counts[ys.rest(y, pose.width())][x] : 0;
    }

    private int withStripAcross(GridPart pose, int x, int y) {
        return fits(pose, x, y) ? ys.size(y) / pose.width() + counts[y][xs.rest(x, pose.length())] : 0;
    }

    private boolean fits(GridPart pose, int x, int y) {
        return pose.length() <= xs.size(x) && pose.width() <= ys.size(y);
    }
}
