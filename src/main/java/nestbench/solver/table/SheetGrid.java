package nestbench.solver.table;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import nestbench.model.geometry.Axis;
import nestbench.solver.pattern.LayoutRequest;
import nestbench.solver.problem.Problem;
import nestbench.solver.search.Workers;

/**
 * One sheet and its parts on a grid of small whole numbers, seen one way round. Every table is written for rows that run
 * along the sheet's x; the other way round, it is given the {@link #transposed} sheet.
 */
public final class SheetGrid {
    private static final long CELLS_WORTH_A_THREAD = 100_000;

    public final Raster xs;
    public final Raster ys;

    private List<GridPart> parts;
    private int runOutsSeen;
    private final Axis alongX;
    private final Shared shared;

    /** What the two views of a sheet have in common. */
    private static final class Shared {
        final LayoutRequest request;
        final RemainingDemand remaining;
        final double density;
        final double fullPoints;
        int floor;

        Shared(LayoutRequest request, double density, double area) {
            this.request = request;
            this.density = density;
            remaining = new RemainingDemand(request.available());
            fullPoints = density * area;
            floor = request.floor();
        }
    }

    SheetGrid(LayoutRequest request, List<GridPart> parts, Raster xs, Raster ys) {
        this(
                parts,
                xs,
                ys,
                Axis.X,
                new Shared(
                        request,
                        parts.stream()
                                .mapToDouble(part -> part.points() / ((double) part.length() * part.width()))
                                .max()
                                .orElse(0),
                        (double) xs.size(xs.last()) * ys.size(ys.last())));
    }

    private SheetGrid(List<GridPart> parts, Raster xs, Raster ys, Axis alongX, Shared shared) {
        this.parts = parts;
        this.xs = xs;
        this.ys = ys;
        this.alongX = alongX;
        this.shared = shared;
    }

    public SheetGrid transposed() {
        return new SheetGrid(parts.stream().map(GridPart::transposed).toList(), ys, xs, alongX.other(), shared);
    }

    /** The view whose x is this axis of the sheet. */
    public SheetGrid withRowsAlong(Axis sheetAxis) {
        return sheetAxis == alongX ? this : transposed();
    }

    /** The sheet's axis for the sheet's x. */
    public Axis alongX() {
        return alongX;
    }

    public Axis alongY() {
        return alongX.other();
    }

    public Problem problem() {
        return shared.request.problem();
    }

    /** Those that have not run out. */
    public List<GridPart> parts() {
        if (runOutsSeen != runOuts()) {
            runOutsSeen = runOuts();
            parts = parts.stream().filter(part -> left(part.demand()) > 0).toList();
        }
        return parts;
    }

    public int left(int demand) {
        return shared.remaining.left(demand);
    }

    /** Tells the tables of a layout that is known to be in their class, so that they can skip what cannot beat it. */
    public void raiseFloor(int points) {
        shared.floor = Math.max(shared.floor, points);
    }

    /**
     * Whether a piece with this value can be part of a layout that reaches the floor, even if all the rest of the sheet
     * were covered with the richest part. Once a part has run out, the floor no longer applies.
     */
    public boolean isPromising(int points, int length, int width) {
        return points + shared.fullPoints - shared.density * length * width >= shared.floor - 1.0 || runOuts() > 0;
    }

    /** Builds one thing for each of several views, side by side if they are large enough to be worth a thread. */
    public <T> List<T> eachInParallel(List<Supplier<T>> builders) {
        if (shared.request.threads() == 1 || (long) xs.count() * ys.count() < CELLS_WORTH_A_THREAD) {
            return builders.stream().map(Supplier::get).toList();
        }
        AtomicReferenceArray<T> built = new AtomicReferenceArray<>(builders.size());
        Workers.inParallel(
                builders.size(), index -> built.set(index, builders.get(index).get()));
        return IntStream.range(0, builders.size()).mapToObj(built::get).toList();
    }

    public void requireTime() {
        shared.request.termination().requireTime();
    }

    int floor() {
        return shared.floor;
    }

    int runOuts() {
        return shared.remaining.runOuts();
    }

    boolean take(int demand) {
        return shared.remaining.take(demand);
    }
}
