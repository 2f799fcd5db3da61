package nestbench.solver.circles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import nestbench.model.Axis;
import nestbench.solver.pattern.Request;
import nestbench.solver.table.MaxPlus;
import org.jspecify.annotations.Nullable;

/** Zhao's recurrence: f(x, y) = max over kinds of strip of u(x) + f(x, y − w) and v(y) + f(x − w, y). */
final class StripTable {
    private final List<StripKind> kinds;
    private final Request request;
    private final int[] left;
    private final Remainders xs;
    private final Remainders ys;
    private final int[][] best;

    /** @param left the parts that are available; the table is right for what it holds now */
    StripTable(Request request, List<StripKind> kinds, int[] left, long length, long width) {
        this.request = request;
        this.kinds = kinds;
        this.left = left;
        List<StripKind> lying = running(Axis.X);
        List<StripKind> standing = running(Axis.Y);
        // With strips only one way, the table is a single line, and can be much finer.
        double cells = request.cells() * Math.min(1, 6.0 / kinds.size());
        double line = Math.min(cells, 50 * Math.sqrt(cells));
        xs = new Remainders(
                length,
                thicknesses(standing),
                (int) Math.min(line, lying.isEmpty() ? line : Math.sqrt(cells) * length / width) + 2);
        ys = new Remainders(width, thicknesses(lying), (int) Math.min(line, cells / xs.sizes.length) + 2);
        best = new int[ys.sizes.length][xs.sizes.length];
        fill(lying, standing);
    }

    long grid() {
        return Math.max(xs.grid, ys.grid);
    }

    int value(long length, long width) {
        return best[ys.within(width)][xs.within(length)];
    }

    /** The strip to take off a piece first, or null if none fits. Among equals it keeps to one direction, for fewer sections. */
    @Nullable
    StripKind firstStrip(long length, long width, Axis preferred) {
        ToIntFunction<StripKind> total = kind -> kind.runsAlong() == Axis.X
                ? points(kind, length) + value(length, width - kind.thickness())
                : points(kind, width) + value(length - kind.thickness(), width);
        return kinds.stream()
                .filter(kind -> kind.thickness() <= kind.runsAlong().other().of(length, width)
                        && parts(kind, kind.runsAlong().of(length, width)) > 0)
                .max(Comparator.comparingInt(total)
                        .thenComparing(kind -> kind.runsAlong() == preferred)
                        .thenComparingInt(kind -> parts(kind, kind.runsAlong().of(length, width)))
                        .thenComparingLong(kind -> -kind.thickness()))
                .orElse(null);
    }

    int parts(StripKind kind, long length) {
        return (int) Math.min(left[kind.index()], kind.capacity(length));
    }

    private int points(StripKind kind, long length) {
        return parts(kind, length) * request.points()[kind.index()];
    }

    private void fill(List<StripKind> lying, List<StripKind> standing) {
        int[][] lyingPoints = lying.stream()
                .map(kind ->
                        Arrays.stream(xs.sizes).mapToInt(x -> points(kind, x)).toArray())
                .toArray(int[][]::new);
        int[][] restAfter = standing.stream()
                .map(kind -> Arrays.stream(xs.sizes)
                        .mapToInt(x -> xs.within(x - kind.thickness()))
                        .toArray())
                .toArray(int[][]::new);
        for (int y = 1; y < best.length; y++) {
            request.termination().requireTime();
            int[] row = best[y];
            long width = ys.sizes[y];
            for (int kind = 0; kind < lying.size(); kind++) {
                int below = ys.within(width - lying.get(kind).thickness());
                if (below >= 0) {
                    MaxPlus.raise(row, lyingPoints[kind], best[below], 0, row.length);
                }
            }
            int[] standingPoints =
                    standing.stream().mapToInt(kind -> points(kind, width)).toArray();
            for (int x = 1; x < row.length; x++) {
                for (int kind = 0; kind < standingPoints.length; kind++) {
                    int rest = restAfter[kind][x];
                    row[x] = rest < 0 ? row[x] : Math.max(row[x], standingPoints[kind] + row[rest]);
                }
            }
        }
    }

    private List<StripKind> running(Axis axis) {
        return kinds.stream()
                .filter(kind -> kind.runsAlong() == axis && left[kind.index()] > 0)
                .toList();
    }

    private static long[] thicknesses(List<StripKind> kinds) {
        return kinds.stream().mapToLong(StripKind::thickness).distinct().toArray();
    }
}
