package nestbench.solver.solution;

import nestbench.model.Axis;
import nestbench.model.CutTree;
import nestbench.model.Size;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;

/** What the tie-breaks need to know of a cut tree, found without laying it out. */
final class TreeMeasure {
    private final Problem problem;
    private double partArea;
    private double largestLeftover;
    private int cuts;

    TreeMeasure(Problem problem, Supply supply, CutTree tree) {
        this.problem = problem;
        Size size = measure(tree);
        noteLeftover(supply.length() - size.length(), supply.width());
        noteLeftover(supply.width() - size.width(), supply.length());
    }

    double partArea() {
        return partArea;
    }

    double largestLeftover() {
        return largestLeftover;
    }

    int cuts() {
        return cuts;
    }

    private Size measure(CutTree tree) {
        if (!(tree instanceof CutTree.Split split)) {
            Size size = problem.sizeOf((CutTree.Blank) tree);
            partArea += (double) size.length() * size.width();
            return size;
        }
        Axis axis = split.axis();
        long along = 0;
        long across = 0;
        // From the far end, where the row steps down and one cut frees the waste above all that follows.
        for (int i = split.children().size() - 1; i >= 0; i--) {
            Size child = measure(split.children().get(i));
            long childAcross = child.along(axis.other());
            if (along > 0) {
                cuts++;
                noteLeftover(Math.abs(childAcross - across), childAcross > across ? along : child.along(axis));
            }
            along += child.along(axis);
            across = Math.max(across, childAcross);
        }
        return Size.on(axis, along, across);
    }

    private void noteLeftover(long thickness, long length) {
        if (thickness > 0) {
            cuts++;
            largestLeftover = Math.max(largestLeftover, (double) thickness * length);
        }
    }
}
