package nestbench.solver.greedy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Size;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Punching;
import nestbench.solver.problem.Supply;
import nestbench.solver.rules.StageLimit;
import nestbench.solver.rules.StageLimit.Stage;
import nestbench.solver.solution.Pattern;
import org.jspecify.annotations.Nullable;

/** Fills one sheet with strips. The most preferred part that fits opens a strip, which is filled in the same way across. */
final class StripFiller {
    /** How a part that may turn is laid when it opens a strip. */
    private enum Lay {
        THIN_STRIP,
        THICK_STRIP,
        LEAST_WASTE
    }

    /** A sheet's tree, and what it would be worth. */
    record Trial(int supply, Axis firstCut, CutTree tree, double gain) {}

    private final Problem problem;
    private final int[] wanted;
    private final double[] gains;
    private final FirstFitIndex index;
    private final List<CutTree.Blank> taken = new ArrayList<>();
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
    Trial bestTrial(int supply, StageLimit stages) {
        Supply sheet = problem.supply(supply);
        Trial best = null;
        for (Axis axis : stages.firstAxes()) {
            for (Lay choice : Lay.values()) {
                lay = choice;
                CutTree tree = row(
                        axis,
                        sheet.along(axis),
                        sheet.along(axis.other()),
                        stages.ofSheet().afterCutOn(axis),
                        null);
                double gain = giveBack();
                if (tree != null && (best == null || gain > best.gain())) {
                    best = new Trial(supply, axis, tree, gain);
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

    private @Nullable CutTree row(Axis axis, long along, long across, Stage stage, CutTree.@Nullable Blank opener) {
        List<CutTree> strips = new ArrayList<>();
        long left = along;
        for (CutTree.Blank part = opener != null ? opener : choose(axis, left, across, stage);
                part != null;
                part = choose(axis, left, across, stage)) {
            Size size = problem.sizeOf(part);
            long thickness = size.along(axis);
            if (!stage.allowsAnother() || size.along(axis.other()) == across) {
                strips.add(take(part));
            } else {
                strips.add(requireNonNull(row(axis.other(), across, thickness, stage.afterCutOn(axis.other()), part)));
            }
            left -= thickness;
        }
        return strips.isEmpty() ? null : CutTree.row(axis, strips);
    }

    private CutTree.@Nullable Blank choose(Axis axis, long along, long across, Stage stage) {
        int found = axis == Axis.X ? index.firstFit(along, across) : index.firstFit(across, along);
        if (found == FirstFitIndex.NONE) {
            return null;
        }
        Demand demand = problem.demand(found);
        if (demand.punching() != null) {
            return circleStrip(found, demand.punching(), axis, along, across);
        }
        long thickness = demand.along(axis, false);
        long reach = demand.along(axis.other(), false);
        boolean fitsUpright = thickness <= along && reach <= across;
        if (!fitsUpright || !demand.turns() || reach > along || thickness > across) {
            return new CutTree.Leaf(found, !fitsUpright);
        }
        boolean turned = switch (!stage.allowsAnother() ? Lay.THIN_STRIP : lay) {
            case THIN_STRIP -> reach < thickness;
            case THICK_STRIP -> reach > thickness;
            case LEAST_WASTE -> across % thickness < across % reach;
        };
        return new CutTree.Leaf(found, turned);
    }

    /** A strip that runs across the row, with the number of rows that gives the most circles for its thickness. */
    private CutTree.Discs circleStrip(int demand, Punching punching, Axis axis, long along, long across) {
        IntUnaryOperator circles = rows -> (int) Math.min(wanted[demand], punching.capacity(rows, across));
        int rows = IntStream.rangeClosed(1, punching.mostRows(along))
                .boxed()
                .max(Comparator.comparingDouble(each -> (double) circles.applyAsInt(each) / punching.thickness(each)))
                .orElseThrow();
        return new CutTree.Discs(demand, axis == Axis.X, rows, circles.applyAsInt(rows));
    }

    private CutTree take(CutTree.Blank blank) {
        taken.add(blank);
        wanted[blank.item()] -= blank.parts();
        if (wanted[blank.item()] == 0) {
            index.setWanted(blank.item(), false);
        }
        return blank;
    }

    private double giveBack() {
        double gain = 0;
        for (CutTree.Blank blank : taken) {
            gain += gains[blank.item()] * blank.parts();
            if (wanted[blank.item()] == 0) {
                index.setWanted(blank.item(), true);
            }
            wanted[blank.item()] += blank.parts();
        }
        taken.clear();
        return gain;
    }
}
