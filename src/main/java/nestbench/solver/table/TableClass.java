package nestbench.solver.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.Numbers;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import nestbench.model.plan.Zone;
import nestbench.solver.greedy.Greedy;
import nestbench.solver.greedy.QuickPlan;
import nestbench.solver.pattern.LayoutAnswer;
import nestbench.solver.pattern.LayoutRequest;
import nestbench.solver.pattern.PatternClass;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.search.Termination;
import nestbench.solver.solution.Solution;
import org.jspecify.annotations.Nullable;

/** A class of rectangular layout that is solved by tables. This chooses the grid; a subclass gives the recurrence. */
public abstract class TableClass implements PatternClass {
    /** Rasters are indexed by every length, so a side may be no longer than this on the grid. */
    private static final long LONGEST_SIDE = 400_000;

    private static final int MOST_DEMANDS = 600;

    private final Zone.@Nullable Role stripRole;

    /** @param stripRole what a plain strip of parts is called in this class; every class holds layouts of plain strips */
    protected TableClass(Zone.@Nullable Role stripRole) {
        this.stripRole = stripRole;
    }

    protected abstract ValuedTree solve(SheetGrid sheet);

    /** How many cells its tables take. */
    protected long cells(SheetGrid sheet) {
        return (long) sheet.xs.count() * sheet.ys.count();
    }

    /** Whether its recurrence cuts pieces to a part's own size, which the reduced raster may lack. */
    protected boolean cutsAtPartSizes() {
        return false;
    }

    /** The best layout of plain strips: a quick floor for any class. */
    protected static ValuedTree strips(SheetGrid sheet, Zone.@Nullable Role role) {
        return eachFirstCut(
                sheet,
                axis -> SheetStack.of(new RowTable(new PartTable(sheet.withRowsAlong(axis.other())), null), role));
    }

    /** The best answer over the axes on which the rules let the first cut lie. */
    protected static ValuedTree eachFirstCut(SheetGrid sheet, Function<Axis, ValuedTree> solver) {
        return ValuedTree.best(sheet.eachInParallel(sheet.problem().stages().firstAxes().stream()
                .<Supplier<ValuedTree>>map(axis -> () -> solver.apply(axis))
                .toList()));
    }

    @Override
    public final LayoutAnswer generate(LayoutRequest request) {
        Problem problem = request.problem();
        List<Integer> wanted = IntStream.range(0, problem.demands().size())
                .filter(demand ->
                        request.wants(demand) && problem.demand(demand).punching() == null)
                .boxed()
                .toList();
        if (wanted.isEmpty()) {
            return new LayoutAnswer(null, 0, 0);
        }
        List<Integer> demands = wanted.size() <= MOST_DEMANDS
                ? wanted
                : wanted.stream()
                        .sorted(request.richestFirst())
                        .limit(MOST_DEMANDS)
                        .toList();
        long exactGrid = exactGrid(problem, demands);
        long longest = Math.max(request.sheet().length(), request.sheet().width());
        long grid = longest / exactGrid <= LONGEST_SIDE
                ? exactGrid
                : Grids.roundGridOfAtLeast(problem, longest / LONGEST_SIDE);
        SheetGrid sheet = sheet(request, demands, grid);
        for (long cells = cells(sheet); cells > request.cells(); cells = cells(sheet)) {
            request.termination().requireTime();
            grid = Grids.roundGridOfAtLeast(problem, Math.max(grid + 1, (long)
                    (grid * Math.sqrt((double) cells / request.cells()))));
            sheet = sheet(request, demands, grid);
        }
        ValuedTree valued = solve(sheet);
        CutTree tree = valued.points() < request.floor() ? null : new Tracer(sheet).trace(valued.tree());
        return new LayoutAnswer(
                tree,
                Math.max(valued.points(), sheet.floor()),
                grid == exactGrid && demands.size() == wanted.size() ? 0 : grid);
    }

    /** Whether tables of so many cells hold every demand at its true size, on every supply. It fills none. */
    public final boolean isExactWithin(Problem problem, long mostCells) {
        List<Integer> demands =
                IntStream.range(0, problem.demands().size()).boxed().toList();
        long grid = exactGrid(problem, demands);
        int[] ones = demands.stream().mapToInt(demand -> 1).toArray();
        Termination never = Termination.afterSteps(1, () -> false);
        return demands.size() <= MOST_DEMANDS
                && IntStream.range(0, problem.supplies().size())
                        .mapToObj(supply -> new LayoutRequest(problem, supply, ones, ones, 0, mostCells, never, 1))
                        .allMatch(request -> Math.max(
                                                        request.sheet().length(),
                                                        request.sheet().width())
                                                / grid
                                        <= LONGEST_SIDE
                                && cells(sheet(request, demands, grid)) <= mostCells);
    }

    private static long exactGrid(Problem problem, List<Integer> demands) {
        return demands.stream()
                .map(problem::demand)
                .flatMap(demand -> Stream.of(demand.length(), demand.width()))
                .reduce(0L, Numbers::gcd);
    }

    @Override
    public final Solution complete(Solution partial) {
        return QuickPlan.complete(partial, rest -> Greedy.completeInStrips(rest, stripRole));
    }

    private SheetGrid sheet(LayoutRequest request, List<Integer> demands, long grid) {
        Supply sheet = request.sheet();
        int length = (int) Math.max(1, sheet.length() / grid);
        int width = (int) Math.max(1, sheet.width() / grid);
        List<GridPart> parts = new ArrayList<>();
        for (int index : demands) {
            Demand demand = request.problem().demand(index);
            for (boolean turned : demand.turns() ? List.of(false, true) : List.of(false)) {
                long x = demand.along(Axis.X, turned);
                long y = demand.along(Axis.Y, turned);
                if (x <= sheet.length() && y <= sheet.width()) {
                    // A part that truly fits must still fit when it is rounded up and the sheet is rounded down.
                    parts.add(new GridPart(
                            index,
                            turned,
                            (int) Math.min(length, (x + grid - 1) / grid),
                            (int) Math.min(width, (y + grid - 1) / grid),
                            request.points()[index]));
                }
            }
        }
        return new SheetGrid(
                request, parts, raster(parts, GridPart::length, length), raster(parts, GridPart::width, width));
    }

    private Raster raster(List<GridPart> parts, ToIntFunction<GridPart> side, int limit) {
        int[] lengths = parts.stream().mapToInt(side).toArray();
        return Raster.reduced(
                lengths, limit, cutsAtPartSizes() ? Arrays.stream(lengths).max().orElse(0) : 0);
    }
}
