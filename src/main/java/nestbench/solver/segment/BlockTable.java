package nestbench.solver.segment;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import nestbench.solver.table.Board;
import nestbench.solver.table.Sketch;
import nestbench.solver.table.Table;
import nestbench.solver.table.Tile;

/** B(x, y): the most valuable homogeneous block (equation 5). */
final class BlockTable extends Table {
    private final List<HomogeneousBlock> blocks;

    BlockTable(Board board) {
        super(board);
        blocks = posesByDemand(board).stream()
                .map(poses -> new HomogeneousBlock(board, poses))
                .toList();
    }

    /** How many cells the blocks' own tables take. */
    static long cellsOfBlocks(Board board) {
        return posesByDemand(board).stream()
                .mapToLong(poses -> (long) HomogeneousBlock.raster(poses, Tile::length, board.xs)
                                .count()
                        * HomogeneousBlock.raster(poses, Tile::width, board.ys).count())
                .sum();
    }

    private static Collection<List<Tile>> posesByDemand(Board board) {
        return board.tiles().stream()
                .collect(Collectors.groupingBy(Tile::demand, TreeMap::new, Collectors.toList()))
                .values();
    }

    @Override
    protected void restart() {}

    @Override
    protected int[] compute(int y) {
        if (y == 0) {
            return new int[board.xs.count()];
        }
        int[] below = row(y - 1);
        int[] row = below;
        for (HomogeneousBlock block : blocks) {
            int blockY = block.ys.within(board.ys.size(y));
            if (block.ys.size(blockY) <= board.ys.size(y - 1)) {
                continue;
            }
            for (int blockX = 1; blockX < block.xs.count(); blockX++) {
                int points = block.points(blockX, blockY);
                for (int x = board.xs.holding(block.xs.size(blockX)); x < row.length && row[x] < points; x++) {
                    row = row == below ? below.clone() : row;
                    row[x] = points;
                }
            }
        }
        return row;
    }

    @Override
    protected Sketch firstStep(int x, int y) {
        int length = board.xs.size(x);
        int width = board.ys.size(y);
        HomogeneousBlock best = Collections.max(
                blocks,
                Comparator.comparingInt(block -> block.points(block.xs.within(length), block.ys.within(width))));
        return best.sketch(best.xs.within(length), best.ys.within(width));
    }
}
