package nestbench.solver.recreate;

import static nestbench.solver.recreate.SlicingTree.NONE;

import java.util.Arrays;
import java.util.function.Supplier;
import nestbench.solver.search.FastRandom;
import nestbench.solver.solution.Pattern;

/**
 * The sheets that an attempt is working on, and the pool of parts that are on none of them. Every change since the last
 * {@link #keep} can be undone: a sheet is set aside when it is first touched, and a copy is changed in its place.
 */
final class WorkingSolution {
    final UnplacedPool pool;

    /** Some of the sheets may be empty, and then use no stock. */
    final WorkingLayout[] layouts;

    /** Sheets from here on have never been used. */
    int layoutCount;

    private final Pieces pieces;
    private final StockLimits stock;
    private final FastRandom random;
    private final BestInsertion insertion;
    private final UnplacedPool poolBefore;
    private final WorkingLayout[] layoutsBefore;
    private final boolean[] isTouched;
    private final int[] touched;
    private int touchedCount;

    WorkingSolution(
            Supplier<WorkingLayout> emptyLayouts,
            Pieces pieces,
            StockLimits stock,
            int mostLayouts,
            FastRandom random) {
        this.pieces = pieces;
        this.stock = stock;
        this.random = random;
        insertion = new BestInsertion(random);
        pool = new UnplacedPool(pieces.count);
        poolBefore = new UnplacedPool(pieces.count);
        layouts = new WorkingLayout[mostLayouts];
        layoutsBefore = new WorkingLayout[mostLayouts];
        Arrays.setAll(layouts, index -> emptyLayouts.get());
        Arrays.setAll(layoutsBefore, index -> emptyLayouts.get());
        isTouched = new boolean[mostLayouts];
        touched = new int[mostLayouts];
    }

    void load(Pattern pattern) {
        WorkingLayout sheet = touch(layoutCount++);
        assign(sheet, stock.fromProblem(pattern.supply()));
        sheet.tree.load(pattern.tree());
    }

    void remove(int layoutIndex, int node) {
        WorkingLayout sheet = touch(layoutIndex);
        sheet.remove(node, pool);
        if (sheet.isEmpty()) {
            assign(sheet, NONE);
        }
    }

    /** Moves a sheet's parts, as they lie, to a random other supply if that is affordable and holds them. */
    void trySwappingStock(int layoutIndex) {
        WorkingLayout sheet = touch(layoutIndex);
        int old = sheet.supply;
        int other = random.below(stock.count);
        if (!sheet.isEmpty()
                && sheet.tree.extent[2 * sheet.tree.root] <= stock.length[other]
                && sheet.tree.extent[2 * sheet.tree.root + 1] <= stock.width[other]) {
            assign(sheet, NONE);
            assign(sheet, stock.canTake(other) ? other : old);
        }
    }

    /** Puts one copy of a piece where it does the least harm, on a fresh sheet if need be. Says whether it found a place. */
    boolean place(int piece) {
        insertion.reset();
        for (int index = 0; index < layoutCount; index++) {
            layouts[index].offerSlots(piece, index, insertion);
        }
        if (insertion.isMade()) {
            touch(insertion.sheet).insert(insertion.place, insertion.pose);
        } else if (!openSheetFor(piece)) {
            return false;
        }
        pool.takeOne(piece);
        return true;
    }

    /** How much the worth of the leftovers has grown since the last {@link #keep}. */
    double worthGained() {
        double gained = 0;
        for (int i = 0; i < touchedCount; i++) {
            gained += layouts[touched[i]].worth() - layoutsBefore[touched[i]].worth();
        }
        return gained;
    }

    void keep() {
        pool.compact();
        poolBefore.copyFrom(pool);
        while (touchedCount > 0) {
            isTouched[touched[--touchedCount]] = false;
        }
    }

    void undo() {
        pool.copyFrom(poolBefore);
        while (touchedCount > 0) {
            int index = touched[--touchedCount];
            isTouched[index] = false;
            stock.exchange(layouts[index].supply, layoutsBefore[index].supply);
            swapWithBefore(index);
        }
    }

    private boolean openSheetFor(int piece) {
        int supply = NONE;
        int takers = 0;
        for (int candidate = 0; candidate < stock.count; candidate++) {
            if (stock.canTake(candidate)
                    && pieces.fitsEitherWay(piece, stock.length[candidate], stock.width[candidate])
                    && random.below(++takers) == 0) {
                supply = candidate;
            }
        }
        int index = supply == NONE ? layouts.length : firstEmpty();
        if (index == layouts.length) {
            return false;
        }
        layoutCount = Math.max(layoutCount, index + 1);
        WorkingLayout sheet = touch(index);
        assign(sheet, supply);
        int pose = 2 * piece + (pieces.turns[piece] ? random.below(2) : 0);
        sheet.insert(0, pieces.fits(pose, stock.length[supply], stock.width[supply]) ? pose : pose ^ 1);
        return true;
    }

    private int firstEmpty() {
        int index = 0;
        while (index < layouts.length && !layouts[index].isEmpty()) {
            index++;
        }
        return index;
    }

    private void assign(WorkingLayout sheet, int supply) {
        stock.exchange(sheet.supply, supply);
        if (supply == NONE) {
            sheet.supply = NONE;
        } else {
            sheet.moveTo(supply, stock.length[supply], stock.width[supply]);
        }
    }

    /** The copy is the one that changes, so that after an undo the original's slots are still listed. */
    private WorkingLayout touch(int index) {
        if (!isTouched[index]) {
            isTouched[index] = true;
            touched[touchedCount++] = index;
            layoutsBefore[index].copyFrom(layouts[index]);
            swapWithBefore(index);
        }
        return layouts[index];
    }

    private void swapWithBefore(int index) {
        WorkingLayout sheet = layouts[index];
        layouts[index] = layoutsBefore[index];
        layoutsBefore[index] = sheet;
    }
}
