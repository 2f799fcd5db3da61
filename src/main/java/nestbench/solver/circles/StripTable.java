package nestbench.solver.circles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import nestbench.model.geometry.Axis;
import nestbench.solver.pattern.LayoutRequest;
import nestbench.solver.table.MaxPlus;
import org.jspecify.annotations.Nullable;

/** Zhao's recurrence: f(x, y) = max over kinds of strip of u(x) + f(x, y − w) and v(y) + f(x − w, y). Under a stage limit there is one such
 * table for each level, which may also hand the piece on to the next. */
final class StripTable {
    /**
     * What may be sheared off in one stage.
     *
     * @param repeats false for a single last strip, which has only waste beside it and so takes no stage
     */
    record Level(Set<Axis> directions, boolean repeats) {}

    /** A strip to take off, and the level that it belongs to. */
    record Step(StripKind kind, int level) {}

    private final List<StripKind> kinds;
    private final List<Level> levels;
    private final LayoutRequest request;
    private final int[] left;
    private final Remainders xs;
    private final Remainders ys;
    private final int[][][] best;

    /** @param left the parts that are available; the table is right for what it holds now */
    StripTable(LayoutRequest request, List<StripKind> kinds, List<Level> levels, int[] left, long length, long width) {
        this.levels = levels;
        this.request = request;
        this.kinds = kinds;
        this.left = left;
        List<StripKind> lying = running(Axis.X);
        List<StripKind> standing = running(Axis.Y);
        // With strips only one way, the table is a single line, and can be much finer.
        double cells = request.cells() * Math.min(1, 6.0 / kinds.size()) * Math.min(1, 2.0 / levels.size());
        double line = Math.min(cells, 50 * Math.sqrt(cells));
        xs = new Remainders(
                length,
                thicknesses(standing),
                (int) Math.min(line, lying.isEmpty() ? line : Math.sqrt(cells) * length / width) + 2);
        ys = new Remainders(width, thicknesses(lying), (int) Math.min(line, cells / xs.sizes.length) + 2);
        best = new int[levels.size()][ys.sizes.length][xs.sizes.length];
        for (int level = levels.size() - 1; level >= 0; level--) {
            Set<Axis> directions = levels.get(level).directions();
            fill(
                    level,
                    directions.contains(Axis.X) ? lying : List.of(),
                    directions.contains(Axis.Y) ? standing : List.of());
        }
    }

    long grid() {
        return Math.max(xs.grid, ys.grid);
    }

    int value(long length, long width) {
        return best[0][ys.within(width)][xs.within(length)];
    }

    /** The strip to take off a piece first, at this level or a later one; null if none fits. Among equals it keeps to one direction, for fewer sections. */
    @Nullable
    Step firstStep(long length, long width, int fromLevel, Axis preferred) {
        ToIntFunction<Step> parts =
                step -> parts(step.kind(), step.kind().runsAlong().of(length, width));
        return IntStream.range(fromLevel, levels.size())
                .boxed()
                .flatMap(level -> kinds.stream()
                        .filter(kind -> levels.get(level).directions().contains(kind.runsAlong()))
                        .map(kind -> new Step(kind, level)))
                .filter(step -> step.kind().thickness()
                                <= step.kind().runsAlong().other().of(length, width)
                        && parts.applyAsInt(step) > 0)
                .max(Comparator.<Step>comparingInt(step -> total(step, length, width))
                        .thenComparingInt(step -> -step.level())
                        .thenComparing(step -> step.kind().runsAlong() == preferred)
                        .thenComparingInt(parts)
                        .thenComparingLong(step -> -step.kind().thickness()))
                .orElse(null);
    }

    private int total(Step step, long length, long width) {
        StripKind kind = step.kind();
        boolean lies = kind.runsAlong() == Axis.X;
        int rest = best[step.level()][ys.within(lies ? width - kind.thickness() : width)][
                xs.within(lies ? length : length - kind.thickness())];
        return points(kind, lies ? length : width) + (levels.get(step.level()).repeats() ? rest : 0);
    }

    int parts(StripKind kind, long length) {
        return (int) Math.min(left[kind.index()], kind.capacity(length));
    }

    private int points(StripKind kind, long length) {
        return parts(kind, length) * request.points()[kind.index()];
    }

    private void fill(int level, List<StripKind> lying, List<StripKind> standing) {
        int[][] table = best[level];
        boolean repeats = levels.get(level).repeats();
        int[] nothing = new int[xs.sizes.length];
        int[][] lyingPoints = lying.stream()
                .map(kind ->
                        Arrays.stream(xs.sizes).mapToInt(x -> points(kind, x)).toArray())
                .toArray(int[][]::new);
        int[][] restAfter = standing.stream()
                .map(kind -> Arrays.stream(xs.sizes)
                        .mapToInt(x -> xs.within(x - kind.thickness()))
                        .toArray())
                .toArray(int[][]::new);
        for (int y = 1; y < table.length; y++) {
            request.termination().requireTime();
            int[] row = table[y];
            System.arraycopy(level + 1 < best.length ? best[level + 1][y] : nothing, 0, row, 0, row.length);
            int[] beside = repeats ? row : nothing;
            long width = ys.sizes[y];
            for (int kind = 0; kind < lying.size(); kind++) {
                int below = ys.within(width - lying.get(kind).thickness());
                if (below >= 0) {
                    MaxPlus.raise(row, lyingPoints[kind], repeats ? table[below] : nothing, 0, row.length);
                }
            }
            int[] standingPoints =
                    standing.stream().mapToInt(kind -> points(kind, width)).toArray();
            for (int x = 1; x < row.length; x++) {
                for (int kind = 0; kind < standingPoints.length; kind++) {
                    int rest = restAfter[kind][x];
                    row[x] = rest < 0 ? row[x] : Math.max(row[x], standingPoints[kind] + beside[rest]);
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
