package nestbench.solver.recreate;

import static nestbench.solver.recreate.SlicingTree.NONE;

import java.util.Arrays;
import java.util.function.IntFunction;
import nestbench.solver.search.FastRandom;

/**
 * The layouts that a run is working on, and the pool of parts that are on none of them. Every change since the last
 * {@link #keep} can be undone: a sheet is set aside when it is first touched, and a copy is changed in its place.
 */
final class WorkingSolution {
    final UnplacedPool pool;

    /** Those of the most sheets first. Some may be empty, and then use no stock. */
    final WorkingLayout[] layouts;

    /** Layouts from here on have never been used. */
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
            IntFunction<WorkingLayout> emptyLayouts,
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
        Arrays.setAll(layouts, emptyLayouts);
        Arrays.setAll(layoutsBefore, emptyLayouts);
        isTouched = new boolean[mostLayouts];
        touched = new int[mostLayouts];
    }

    void load(Book book) {
        WorkingLayout layout = touch(layoutCount++);
        if (book.pattern() != null) {
            assign(layout, stock.fromProblem(book.supply()));
            layout.tree.load(book.pattern().tree());
        }
    }

    /** Whether some layouts stand for more sheets than others. */
    boolean isUneven() {
        return layoutCount > 0 && layouts[0].sheets > layouts[layouts.length - 1].sheets;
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
            assign(sheet, stock.canTake(other, sheet.sheets) ? other : old);
        }
    }

    /** Whether the machine can cut every layout that has changed since the last {@link #keep}. */
    boolean isCuttable() {
        for (int i = 0; i < touchedCount; i++) {
            if (!layouts[touched[i]].isCuttable(stock)) {
                return false;
            }
        }
        return true;
    }

    /** Sends parts to the pool until the machine can cut every layout. */
    void removeUncuttable() {
        for (int index = 0; index < layoutCount; index++) {
            while (!layouts[index].isCuttable(stock)) {
                remove(index, layouts[index].tree.randomNode(random));
            }
        }
    }

    /**
     * Puts a piece where it does the least harm, in a fresh layout if need be. Says whether it found a place.
     *
     * @param largestFirst whether a layout of more sheets goes before any of fewer, which keeps those for the odd parts
     */
    boolean place(int piece, boolean largestFirst) {
        insertion.reset();
        int copies = pool.copies(piece);
        for (int index = 0; index < layoutCount; index++) {
            if (largestFirst && index > 0 && layouts[index].sheets < layouts[index - 1].sheets) {
                if (insertion.isMade()) {
                    break;
                }
                if (open(piece, layouts[index - 1].sheets)) {
                    return true;
                }
            }
            if (layouts[index].sheets <= copies) {
                layouts[index].offerSlots(piece, index, insertion);
            }
        }
        if (!insertion.isMade()) {
            return open(piece, 1);
        }
        touch(insertion.sheet).insert(insertion.place, insertion.pose);
        pool.take(piece, layouts[insertion.sheet].sheets);
        return true;
    }

    /** How much the time of the cuts and turns has grown since the last {@link #keep}. Loading is left out: it changes only as layouts come and go. */
    double secondsGained() {
        double gained = 0;
        for (int i = 0; i < touchedCount; i++) {
            gained += secondsOf(layouts[touched[i]]) - secondsOf(layoutsBefore[touched[i]]);
        }
        return gained;
    }

    private double secondsOf(WorkingLayout layout) {
        return stock.cycles(layout.supply, layout.sheets) * layout.seconds();
    }

    /** How much the worth of the leftovers has grown since the last {@link #keep}. */
    double worthGained() {
        double gained = 0;
        for (int i = 0; i < touchedCount; i++) {
            gained += layouts[touched[i]].sheets * (layouts[touched[i]].worth() - layoutsBefore[touched[i]].worth());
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
            stock.exchange(layouts[index].supply, layoutsBefore[index].supply, layouts[index].sheets);
            swapWithBefore(index);
        }
    }

    /** Starts the first empty layout, of at least so many sheets, that the pool and the stock allow. */
    private boolean open(int piece, int leastSheets) {
        int triedFor = 0;
        for (int index = 0; index < layouts.length && layouts[index].sheets >= leastSheets; index++) {
            int sheets = layouts[index].sheets;
            if (layouts[index].isEmpty() && sheets <= pool.copies(piece) && sheets != triedFor) {
                triedFor = sheets;
                int supply = randomSupplyFor(piece, sheets);
                if (supply != NONE) {
                    layoutCount = Math.max(layoutCount, index + 1);
                    WorkingLayout layout = touch(index);
                    assign(layout, supply);
                    int pose = 2 * piece + (pieces.turns[piece] ? random.below(2) : 0);
                    layout.insert(0, pieces.fits(pose, stock.length[supply], stock.width[supply]) ? pose : pose ^ 1);
                    pool.take(piece, sheets);
                    return true;
                }
            }
        }
        return false;
    }

    private int randomSupplyFor(int piece, int sheets) {
        int supply = NONE;
        int takers = 0;
        for (int candidate = 0; candidate < stock.count; candidate++) {
            if (stock.canTake(candidate, sheets)
                    && pieces.fitsEitherWay(piece, stock.length[candidate], stock.width[candidate])
                    && random.below(++takers) == 0) {
                supply = candidate;
            }
        }
        return supply;
    }

    private void assign(WorkingLayout sheet, int supply) {
        stock.exchange(sheet.supply, supply, sheet.sheets);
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
