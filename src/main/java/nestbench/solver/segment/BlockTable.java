package nestbench.solver.segment;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import nestbench.solver.table.GridPart;
import nestbench.solver.table.LazyTree;
import nestbench.solver.table.SheetGrid;
import nestbench.solver.table.Table;

/** B(x, y): the most valuable homogeneous block (equation 5). */
final class BlockTable extends Table {
    private final List<HomogeneousBlock> blocks;

    BlockTable(SheetGrid sheet, int stages) {
        super(sheet);
        blocks = posesByDemand(sheet).stream()
                .map(poses -> new HomogeneousBlock(sheet, poses, stages))
                .toList();
    }

    /** How many cells the blocks' own tables take. */
    static long cellsOfBlocks(SheetGrid sheet) {
        return posesByDemand(sheet).stream()
                .mapToLong(poses -> (long) HomogeneousBlock.raster(poses, GridPart::length, sheet.xs)
                                .count()
                        * HomogeneousBlock.raster(poses, GridPart::width, sheet.ys)
                                .count())
                .sum();
    }

    private static Collection<List<GridPart>> posesByDemand(SheetGrid sheet) {
        return sheet.parts().stream()
                .collect(Collectors.groupingBy(GridPart::demand, TreeMap::new, Collectors.toList()))
                .values();
    }

    @Override
    protected void restart() {}

    @Override
    protected int[] compute(int y) {
        if (y == 0) {
            return new int[sheet.xs.count()];
        }
        int[] below = row(y - 1);
        int[] row = below;
        for (HomogeneousBlock block : blocks) {
            int blockY = block.ys.within(sheet.ys.size(y));
            if (block.ys.size(blockY) <= sheet.ys.size(y - 1)) {
                continue;
            }
            for (int blockX = 1; blockX < block.xs.count(); blockX++) {
                int points = block.points(blockX, blockY);
                for (int x = sheet.xs.holding(block.xs.size(blockX)); x < row.length && row[x] < points; x++) {
                    row = row == below ? below.clone() : row;
                    row[x] = points;
                }
            }
        }
        return row;
    }

    @Override
    protected LazyTree firstStep(int x, int y) {
        int length = sheet.xs.size(x);
        int width = sheet.ys.size(y);
        HomogeneousBlock best = Collections.max(
                blocks,
                Comparator.comparingInt(block -> block.points(block.xs.within(length), block.ys.within(width))));
        return best.tree(best.xs.within(length), best.ys.within(width));
    }
}
