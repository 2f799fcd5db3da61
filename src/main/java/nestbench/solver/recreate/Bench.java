package nestbench.solver.recreate;

import static nestbench.solver.recreate.SlicingTree.NONE;

import java.util.Arrays;
import java.util.function.Supplier;
import nestbench.solver.search.Dice;
import nestbench.solver.solution.Pattern;

/**
 * The sheets that an attempt is working on, and the pile of parts that are on none of them. Every change since the last
 * {@link #keep} can be undone: a sheet is set aside when it is first touched, and a copy is changed in its place.
 */
final class Bench {
    final Pile pile;

    /** Some of the sheets may be empty, and then use no stock. */
    final Sheet[] sheets;

    /** Sheets from here on have never been used. */
    int sheetCount;

    private final Pieces pieces;
    private final Purse purse;
    private final Dice dice;
    private final Choice choice;
    private final Pile pileBefore;
    private final Sheet[] sheetsBefore;
    private final boolean[] isTouched;
    private final int[] touched;
    private int touchedCount;

    Bench(Supplier<Sheet> emptySheets, Pieces pieces, Purse purse, int mostSheets, Dice dice) {
        this.pieces = pieces;
        this.purse = purse;
        this.dice = dice;
        choice = new Choice(dice);
        pile = new Pile(pieces.count);
        pileBefore = new Pile(pieces.count);
        sheets = new Sheet[mostSheets];
        sheetsBefore = new Sheet[mostSheets];
        Arrays.setAll(sheets, index -> emptySheets.get());
        Arrays.setAll(sheetsBefore, index -> emptySheets.get());
        isTouched = new boolean[mostSheets];
        touched = new int[mostSheets];
    }

    void load(Pattern pattern) {
        Sheet sheet = touch(sheetCount++);
        assign(sheet, purse.fromProblem(pattern.supply()));
        sheet.tree.load(pattern.tree());
    }

    void remove(int sheetIndex, int node) {
        Sheet sheet = touch(sheetIndex);
        sheet.remove(node, pile);
        if (sheet.isEmpty()) {
            assign(sheet, NONE);
        }
    }

    /** Moves a sheet's parts, as they lie, to a random other supply if that is affordable and holds them. */
    void trySwappingStock(int sheetIndex) {
        Sheet sheet = touch(sheetIndex);
        int old = sheet.supply;
        int other = dice.below(purse.count);
        if (!sheet.isEmpty()
                && sheet.tree.extent[2 * sheet.tree.root] <= purse.length[other]
                && sheet.tree.extent[2 * sheet.tree.root + 1] <= purse.width[other]) {
            assign(sheet, NONE);
            assign(sheet, purse.canTake(other) ? other : old);
        }
    }

    /** Puts one copy of a piece where it does the least harm, on a fresh sheet if need be. Says whether it found a place. */
    boolean place(int piece) {
        choice.reset();
        for (int index = 0; index < sheetCount; index++) {
            sheets[index].offerSlots(piece, index, choice);
        }
        if (choice.isMade()) {
            touch(choice.sheet).insert(choice.place, choice.pose);
        } else if (!openSheetFor(piece)) {
            return false;
        }
        pile.takeOne(piece);
        return true;
    }

    /** How much the worth of the leftovers has grown since the last {@link #keep}. */
    double worthGained() {
        double gained = 0;
        for (int i = 0; i < touchedCount; i++) {
            gained += sheets[touched[i]].worth() - sheetsBefore[touched[i]].worth();
        }
        return gained;
    }

    void keep() {
        pile.compact();
        pileBefore.copyFrom(pile);
        while (touchedCount > 0) {
            isTouched[touched[--touchedCount]] = false;
        }
    }

    void undo() {
        pile.copyFrom(pileBefore);
        while (touchedCount > 0) {
            int index = touched[--touchedCount];
            isTouched[index] = false;
            purse.exchange(sheets[index].supply, sheetsBefore[index].supply);
            swapWithBefore(index);
        }
    }

    private boolean openSheetFor(int piece) {
        int supply = NONE;
        int takers = 0;
        for (int candidate = 0; candidate < purse.count; candidate++) {
            if (purse.canTake(candidate)
                    && pieces.fitsEitherWay(piece, purse.length[candidate], purse.width[candidate])
                    && dice.below(++takers) == 0) {
                supply = candidate;
            }
        }
        int index = supply == NONE ? sheets.length : firstEmpty();
        if (index == sheets.length) {
            return false;
        }
        sheetCount = Math.max(sheetCount, index + 1);
        Sheet sheet = touch(index);
        assign(sheet, supply);
        int pose = 2 * piece + (pieces.turns[piece] ? dice.below(2) : 0);
        sheet.insert(0, pieces.fits(pose, purse.length[supply], purse.width[supply]) ? pose : pose ^ 1);
        return true;
    }

    private int firstEmpty() {
        int index = 0;
        while (index < sheets.length && !sheets[index].isEmpty()) {
            index++;
        }
        return index;
    }

    private void assign(Sheet sheet, int supply) {
        purse.exchange(sheet.supply, supply);
        if (supply == NONE) {
            sheet.supply = NONE;
        } else {
            sheet.moveTo(supply, purse.length[supply], purse.width[supply]);
        }
    }

    /** The copy is the one that changes, so that after an undo the original's slots are still listed. */
    private Sheet touch(int index) {
        if (!isTouched[index]) {
            isTouched[index] = true;
            touched[touchedCount++] = index;
            sheetsBefore[index].copyFrom(sheets[index]);
            swapWithBefore(index);
        }
        return sheets[index];
    }

    private void swapWithBefore(int index) {
        Sheet sheet = sheets[index];
        sheets[index] = sheetsBefore[index];
        sheetsBefore[index] = sheet;
    }
}
