package nestbench.solver.segment;

import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import nestbench.model.Axis;
import nestbench.solver.table.Board;
import nestbench.solver.table.Raster;
import nestbench.solver.table.Sketch;
import nestbench.solver.table.Tile;

/**
 * The most parts of one demand in a block of each size, found by taking off one full strip at a time (equation 4, with all
 * four of its moves): N(x, y) = max over the ways a part may lie of N(x, y − w) + ⌊x/l⌋ and N(x − l, y) + ⌊y/w⌋.
 */
final class HomogeneousBlock {
    final Raster xs;
    final Raster ys;

    private final Board board;
    private final List<Tile> poses;
    private final int[][] counts;

    HomogeneousBlock(Board board, List<Tile> poses) {
        this.board = board;
        this.poses = poses;
        xs = raster(poses, Tile::length, board.xs);
        ys = raster(poses, Tile::width, board.ys);
        counts = new int[ys.count()][xs.count()];
        for (int y = 1; y < ys.count(); y++) {
            board.requireTime();
            for (int x = 1; x < xs.count(); x++) {
                for (Tile pose : poses) {
                    counts[y][x] =
                            Math.max(counts[y][x], Math.max(withStripAlong(pose, x, y), withStripAcross(pose, x, y)));
                }
            }
        }
    }

    /** The sizes at which a block's count can change: the sums of its own part's sides (equation 1). */
    static Raster raster(List<Tile> poses, ToIntFunction<Tile> side, Raster sheet) {
        return Raster.normal(poses.stream().mapToInt(side).toArray(), sheet.size(sheet.last()));
    }

    /** The value of a block, with no more parts in it than are left. */
    int points(int x, int y) {
        return Math.min(counts[y][x], board.left(poses.get(0).demand()))
                * poses.get(0).points();
    }

    Sketch sketch(int x, int y) {
        return new Sketch.Later(() -> counts[y][x] == 0 ? Sketch.waste() : firstStrip(x, y));
    }

    private Sketch firstStrip(int x, int y) {
        for (Tile pose : poses) {
            if (withStripAlong(pose, x, y) == counts[y][x]) {
                return Sketch.pair(
                        board.alongY(),
                        strip(board.alongX(), pose, xs.size(x) / pose.length()),
                        sketch(x, ys.rest(y, pose.width())));
            }
        }
        Tile pose = poses.stream()
                .filter(each -> withStripAcross(each, x, y) == counts[y][x])
                .findFirst()
                .orElseThrow();
        return Sketch.pair(
                board.alongX(),
                strip(board.alongY(), pose, ys.size(y) / pose.width()),
                sketch(xs.rest(x, pose.length()), y));
    }

    private static Sketch strip(Axis axis, Tile pose, int parts) {
        return new Sketch.Row(axis, Collections.nCopies(parts, new Sketch.Part(pose)));
    }

    private int withStripAlong(Tile pose, int x, int y) {
        return fits(pose, x, y) ? xs.size(x) / pose.length() + counts[ys.rest(y, pose.width())][x] : 0;
    }

    private int withStripAcross(Tile pose, int x, int y) {
        return fits(pose, x, y) ? ys.size(y) / pose.width() + counts[y][xs.rest(x, pose.length())] : 0;
    }

    private boolean fits(Tile pose, int x, int y) {
        return pose.length() <= xs.size(x) && pose.width() <= ys.size(y);
    }
}
