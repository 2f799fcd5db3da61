package nestbench.solver.assignment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nestbench.model.geometry.Size;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Supply;

/**
 * Says whether a set of parts can be cut from one sheet edge to edge, in any number of stages. A set is a bit for each part.
 * Its least outlines follow from those of every two sets that it can be split into.
 */
final class PartSets {
    private final Supply sheet;
    private final Runnable onWork;

    /** For each set, the outlines that hold it and that no other lies within. */
    private final Map<Long, List<Size>> outlines = new HashMap<>();

    /** @param onWork run for each split that is tried; it may throw */
    PartSets(List<Demand> parts, Supply sheet, Runnable onWork) {
        this.sheet = sheet;
        this.onWork = onWork;
        for (int index = 0; index < parts.size(); index++) {
            Demand part = parts.get(index);
            List<Size> poses = new ArrayList<>();
            keepIfItFits(part.length(), part.width(), poses);
            if (part.turns()) {
                keepIfItFits(part.width(), part.length(), poses);
            }
            outlines.put(1L << index, poses);
        }
    }

    boolean fits(long set) {
        return !outlinesOf(set).isEmpty();
    }

    private List<Size> outlinesOf(long set) {
        List<Size> known = outlines.get(set);
        if (known == null) {
            known = fitsWithOneFewer(set) ? join(set) : List.of();
            outlines.put(set, known);
        }
        return known;
    }

    /** Far quicker to refute than the set itself. */
    private boolean fitsWithOneFewer(long set) {
        for (long rest = set; rest != 0; rest &= rest - 1) {
            if (!fits(set ^ Long.lowestOneBit(rest))) {
                return false;
            }
        }
        return true;
    }

    private List<Size> join(long set) {
        List<Size> found = new ArrayList<>();
        long others = set ^ Long.lowestOneBit(set);
        for (long some = others; some != 0; some = (some - 1) & others) {
            onWork.run();
            List<Size> one = outlinesOf(some);
            List<Size> other = outlinesOf(set ^ some);
            for (Size a : one) {
                for (Size b : other) {
                    keepIfItFits(a.length() + b.length(), Math.max(a.width(), b.width()), found);
                    keepIfItFits(Math.max(a.length(), b.length()), a.width() + b.width(), found);
                }
            }
        }
        return found;
    }

    private void keepIfItFits(long length, long width, List<Size> found) {
        if (length > sheet.length() || width > sheet.width()) {
            return;
        }
        for (int index = found.size() - 1; index >= 0; index--) {
            if (found.get(index).length() <= length && found.get(index).width() <= width) {
                return;
            }
        }
        found.removeIf(size -> length <= size.length() && width <= size.width());
        found.add(new Size(length, width));
    }
}
