package nestbench.solver.segment;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import nestbench.model.geometry.Axis;
import nestbench.solver.rules.StageLimit;
import nestbench.solver.table.GridPart;
import nestbench.solver.table.LazyTree;
import nestbench.solver.table.Raster;
import nestbench.solver.table.SheetGrid;
import org.jspecify.annotations.Nullable;

/**
 * The most parts of one demand in a block of each size, found by taking off one full strip at a time (equation 4, with all
 * four of its moves): N(x, y) = max over the ways a part may lie of N(x, y − w) + ⌊x/l⌋ and N(x − l, y) + ⌊y/w⌋.
 *
 * <p>Within k stages, only one of the two moves is allowed, or else the block is one of k − 1 stages that starts with the other.
 * In the last stage a strip cannot be divided, and so holds one part.
 */
final class HomogeneousBlock {
    final Raster xs;
    final Raster ys;

    private final SheetGrid sheet;
    private final List<GridPart> poses;
    private final int[][] counts;
    private final boolean cutsOnX;
    private final boolean cutsOnY;
    private final int mostInAStrip;
    private final @Nullable HomogeneousBlock inner;

    /** @param stages those left for the block, the first of which cuts on the grid's x; {@link StageLimit#NONE} for any number */
    HomogeneousBlock(SheetGrid sheet, List<GridPart> poses, int stages) {
        this(sheet, poses, stages, true);
    }

    private HomogeneousBlock(SheetGrid sheet, List<GridPart> poses, int stages, boolean startsOnX) {
        boolean limited = stages < StageLimit.NONE;
        cutsOnX = !limited || startsOnX;
        cutsOnY = !limited || !startsOnX;
        mostInAStrip = stages == 1 ? 1 : Integer.MAX_VALUE;
        inner = limited && stages > 1 ? new HomogeneousBlock(sheet, poses, stages - 1, !startsOnX) : null;
        this.sheet = sheet;
        this.poses = poses;
        xs = raster(poses, GridPart::length, sheet.xs);
        ys = raster(poses, GridPart::width, sheet.ys);
        counts = new int[ys.count()][xs.count()];
        for (int y = 1; y < ys.count(); y++) {
            sheet.requireTime();
            for (int x = 1; x < xs.count(); x++) {
                counts[y][x] = inner == null ? 0 : inner.counts[y][x];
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
                        strip(sheet.alongX(), pose, inStripAlong(pose, x)),
                        tree(x, ys.rest(y, pose.width())));
            }
        }
        GridPart pose = poses.stream()
                .filter(each -> withStripAcross(each, x, y) == counts[y][x])
                .findFirst()
                .orElse(null);
        if (pose == null) {
            return requireNonNull(inner).tree(x, y);
        }
        return LazyTree.pair(
                sheet.alongX(),
                strip(sheet.alongY(), pose, inStripAcross(pose, y)),
                tree(xs.rest(x, pose.length()), y));
    }

    private static LazyTree strip(Axis axis, GridPart pose, int parts) {
        return new LazyTree.Row(axis, Collections.nCopies(parts, new LazyTree.Part(pose)));
    }

    private int withStripAlong(GridPart pose, int x, int y) {
        return cutsOnY && fits(pose, x, y) ? inStripAlong(pose, x) + counts[ys.rest(y, pose.width())][x] : 0;
    }

    private int withStripAcross(GridPart pose, int x, int y) {
        return cutsOnX && fits(pose, x, y) ? inStripAcross(pose, y) + counts[y][xs.rest(x, pose.length())] : 0;
    }

    private int inStripAlong(GridPart pose, int x) {
        return Math.min(mostInAStrip, xs.size(x) / pose.length());
    }

    private int inStripAcross(GridPart pose, int y) {
        return Math.min(mostInAStrip, ys.size(y) / pose.width());
    }

    private boolean fits(GridPart pose, int x, int y) {
        return pose.length() <= xs.size(x) && pose.width() <= ys.size(y);
    }
}
