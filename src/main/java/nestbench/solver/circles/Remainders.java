package nestbench.solver.circles;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;

/** The sizes to which one side of a sheet can be brought by taking strips off it, or an even grid if those are too many. */
final class Remainders {
    final long[] sizes;

    /** 0 if the sizes are exact. */
    final long grid;

    Remainders(long side, long[] thicknesses, int most) {
        NavigableSet<Long> found = new TreeSet<>(List.of(0L, side));
        for (Long size = side; size != null && found.size() <= most; size = found.lower(size)) {
            for (long thickness : thicknesses) {
                found.add(Math.max(0, size - thickness));
            }
        }
        grid = found.size() <= most ? 0 : side / most + 1;
        sizes = grid == 0
                ? found.stream().mapToLong(Long::longValue).toArray()
                : LongStream.iterate(side, size -> size > -grid, size -> size - grid)
                        .map(size -> Math.max(0, size))
                        .sorted()
                        .toArray();
    }

    /** The index of the greatest size within a length. */
    int within(long length) {
        int found = Arrays.binarySearch(sizes, length);
        return found >= 0 ? found : -found - 2;
    }
}
