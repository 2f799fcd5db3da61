package nestbench.solver.solution;

import java.util.ArrayList;
import java.util.List;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Size;
import nestbench.solver.problem.Problem;

/**
 * Puts a cut tree in its standard form: rows within rows of the same axis are opened up, and each row runs from its
 * widest piece to its narrowest, with equal pieces together. It needs no more room or stages than before, its waste
 * lies together, and layouts that differ only in order become equal.
 */
public final class TidyTree {
    private record Sized(CutTree tree, Size size, int hash) {}

    private TidyTree() {}

    public static Pattern pattern(Problem problem, int supply, CutTree tree) {
        return new Pattern(problem, supply, of(problem, tree));
    }

    public static CutTree of(Problem problem, CutTree tree) {
        return tidy(problem, tree).tree();
    }

    private static Sized tidy(Problem problem, CutTree tree) {
        if (!(tree instanceof CutTree.Split split)) {
            return new Sized(tree, problem.sizeOf((CutTree.Blank) tree), tree.hashCode());
        }
        if (split.children().size() == 1) {
            return tidy(problem, split.children().get(0));
        }
        Axis axis = split.axis();
        List<Sized> row = new ArrayList<>();
        gather(problem, split, axis, row);
        row.sort((a, b) -> compare(a, b, axis));
        List<CutTree> children = new ArrayList<>(row.size());
        long along = 0;
        // An enum's own hash differs from run to run, which would make the order of ties differ too.
        int hash = axis == Axis.X ? 1 : 2;
        for (Sized piece : row) {
            children.add(piece.tree());
            along += piece.size().along(axis);
            hash = 8191 * hash + piece.hash();
        }
        long across = row.get(0).size().along(axis.other());
        return new Sized(CutTree.row(axis, children), Size.on(axis, along, across), hash);
    }

    private static int compare(Sized a, Sized b, Axis axis) {
        int order = Long.compare(b.size().along(axis.other()), a.size().along(axis.other()));
        if (order == 0) {
            order = Long.compare(b.size().along(axis), a.size().along(axis));
        }
        return order != 0 ? order : Integer.compare(a.hash(), b.hash());
    }

    private static void gather(Problem problem, CutTree tree, Axis axis, List<Sized> row) {
        if (tree instanceof CutTree.Split split
                && (split.axis() == axis || split.children().size() == 1)) {
            split.children().forEach(child -> gather(problem, child, axis, row));
        } else {
            row.add(tidy(problem, tree));
        }
    }
}
