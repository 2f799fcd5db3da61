package nestbench.solver.greedy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import nestbench.model.Axis;
import nestbench.model.CutTree;
import nestbench.solver.Demand;
import nestbench.solver.Pattern;
import nestbench.solver.Problem;
import nestbench.solver.Supply;
import org.jspecify.annotations.Nullable;

/** Fills one sheet with strips. The most preferred part that fits opens a strip, which is filled in the same way across. */
final class StripFiller {
    /** How a part that may turn is laid when it opens a strip. */
    enum Lay {
        THIN_STRIP,
        THICK_STRIP,
        LEAST_WASTE
    }

    /** A sheet's tree, and what it would be worth. */
    record Trial(int supply, CutTree tree, double gain) {}

    private final Problem problem;
    private final int[] wanted;
    private final double[] gains;
    private final FirstFitIndex index;
    private final List<Integer> taken = new ArrayList<>();
    private Lay lay = Lay.LEAST_WASTE;

    StripFiller(Problem problem, int[] wanted, Comparator<Demand> preference) {
        this.problem = problem;
        this.wanted = wanted;
        gains = new double[wanted.length];
        Arrays.setAll(
                gains,
                demand -> wanted[demand] > 0 ? problem.demand(demand).gain().doubleValue() : 0);
        index = new FirstFitIndex(problem, wanted, preference);
    }

    FirstFitIndex index() {
        return index;
    }

    /** The best of a few ways to fill this supply, or null if nothing fits. It takes nothing from what is wanted. */
    @Nullable
    Trial bestTrial(int supply, int stages) {
        Supply sheet = problem.supply(supply);
        Trial best = null;
        for (Axis axis : problem.firstCut().axes()) {
            for (Lay choice : Lay.values()) {
                lay = choice;
                CutTree tree = row(axis, sheet.along(axis), sheet.along(axis.other()), stages, null);
                double gain = giveBack();
                if (tree != null && (best == null || gain > best.gain())) {
                    best = new Trial(supply, tree, gain);
                }
            }
        }
        return best;
    }

    /** Takes a pattern's parts from what is wanted. */
    void cut(Pattern pattern, int times) {
        pattern.addYield(wanted, -times);
        for (int kind = 0; kind < pattern.kinds(); kind++) {
            index.setWanted(pattern.demand(kind), wanted[pattern.demand(kind)] > 0);
        }
    }

    private @Nullable CutTree row(Axis axis, long along, long across, int stages, CutTree.@Nullable Leaf opener) {
        List<CutTree> strips = new ArrayList<>();
        long left = along;
        for (CutTree.Leaf part = opener != null ? opener : choose(axis, left, across, stages);
                part != null;
                part = choose(axis, left, across, stages)) {
            Demand demand = problem.demand(part.item());
            long thickness = demand.along(axis, part.turned());
            if (stages == 1 || demand.along(axis.other(), part.turned()) == across) {
                strips.add(take(part));
            } else {
                strips.add(requireNonNull(row(axis.other(), across, thickness, stages - 1, part)));
            }
            left -= thickness;
        }
        return strips.isEmpty() ? null : CutTree.row(axis, strips);
    }

    private CutTree.@Nullable Leaf choose(Axis axis, long along, long across, int stages) {
        int found = axis == Axis.X ? index.firstFit(along, across) : index.firstFit(across, along);
        if (found == FirstFitIndex.NONE) {
            return null;
        }
        Demand demand = problem.demand(found);
        long thickness = demand.along(axis, false);
        long reach = demand.along(axis.other(), false);
        boolean fitsUpright = thickness <= along && reach <= across;
        if (!fitsUpright || !demand.turns() || reach > along || thickness > across) {
            return new CutTree.Leaf(found, !fitsUpright);
        }
        boolean turned = switch (stages == 1 ? Lay.THIN_STRIP : lay) {
            case THIN_STRIP -> reach < thickness;
            case THICK_STRIP -> reach > thickness;
            case LEAST_WASTE -> across % thickness < across % reach;
        };
        return new CutTree.Leaf(found, turned);
    }

    private CutTree take(CutTree.Leaf part) {
        taken.add(part.item());
        if (--wanted[part.item()] == 0) {
            index.setWanted(part.item(), false);
        }
        return part;
    }

    private double giveBack() {
        double gain = 0;
        for (int demand : taken) {
            gain += gains[demand];
            if (wanted[demand]++ == 0) {
                index.setWanted(demand, true);
            }
        }
        taken.clear();
        return gain;
    }
}
