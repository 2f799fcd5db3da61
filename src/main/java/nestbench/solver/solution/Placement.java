package nestbench.solver.solution;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import nestbench.model.cutting.CutTree;
import nestbench.model.cutting.PlacedTree;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Trimming;
import nestbench.solver.problem.Problem;
import nestbench.solver.rules.WasteGap;
import org.jspecify.annotations.Nullable;

/**
 * Gives a cut tree its places under a machine's rules. Every row is cut level by level, with no shaving in between, and a piece
 * is made wider than its parts where it would be too narrow a strip, or would leave a sliver.
 */
public final class Placement {
    private static final int LAST_LEVEL_WITH_LIMITS = 2;

    /**
     * What the cuts of one level leave, in true lengths grown by one kerf.
     *
     * @param width between those cuts
     * @param length that its contents take along them
     * @param inner the pieces of the next level, or none if it is just as wide as its one part
     */
    private record Piece(long width, long length, List<Piece> inner, CutTree tree) {}

    private final Problem problem;
    private final Rules rules;
    private final WasteGap gap;
    private final Axis firstAxis;

    private Placement(Problem problem, Axis firstAxis) {
        this.problem = problem;
        this.firstAxis = firstAxis;
        rules = problem.job().rules();
        gap = WasteGap.of(rules);
    }

    /** Whether the rules forbid some of the cuts that {@link CutSequencer} would choose. */
    public static boolean isNeededBy(Rules rules) {
        return rules.countsLevels() || dependsOnSizes(rules);
    }

    /** Whether a tree may be beyond the machine for its sizes, whatever its stages. */
    public static boolean dependsOnSizes(Rules rules) {
        return rules.machine().limitsStrips() || rules.machine().minWaste() > 0;
    }

    /** Null if the machine cannot cut it. */
    public static @Nullable PlacedTree of(Problem problem, int supply, CutTree tree) {
        if (!problem.job().rules().countsLevels() && !problem.stages().allows(tree)) {
            return null;
        }
        List<Axis> axes = problem.stages().firstAxes();
        Axis preferred = axes.size() > 1 && piecesOf(tree, Axis.Y).size() > 1 ? Axis.Y : axes.get(0);
        PlacedTree placed = new Placement(problem, preferred).sheet(supply, tree);
        return placed != null || axes.size() == 1
                ? placed
                : new Placement(problem, preferred.other()).sheet(supply, tree);
    }

    private @Nullable PlacedTree sheet(int supply, CutTree tree) {
        Rect usable = problem.supply(supply).stock().usable(rules);
        PlacedTree placed = row(measureAll(tree, 1), usable, 1, false);
        // A sheet with no cut at all has its strips measured as if they followed each other along x.
        boolean measuredTheOtherWay =
                placed instanceof PlacedTree.Leaf && firstAxis == Axis.Y && rules.firstCut() == FirstCut.ANY;
        return measuredTheOtherWay ? null : placed;
    }

    private List<Piece> measureAll(CutTree tree, int level) {
        List<Piece> pieces = new ArrayList<>();
        piecesOf(tree, axisAt(level)).forEach(piece -> pieces.add(measure(piece, level)));
        return pieces;
    }

    private Piece measure(CutTree tree, int level) {
        long least = rules.machine().stripsAt(level).min() + gap.kerf();
        if (tree instanceof CutTree.Leaf leaf && level >= LAST_LEVEL_WITH_LIMITS && sizeOf(leaf, level) >= least) {
            return new Piece(sizeOf(leaf, level), sizeOf(leaf, level + 1), List.of(), tree);
        }
        List<Piece> inner = measureAll(tree, level + 1);
        long length = 0;
        long width = least;
        for (Piece piece : inner) {
            length += piece.width();
            width = Math.max(width, piece.length());
        }
        for (long before = -1; width != before; ) {
            before = width;
            for (Piece piece : inner) {
                width = gap.allows(width - piece.length()) ? width : piece.length() + gap.least();
            }
        }
        return new Piece(width, length, inner, tree);
    }

    /** @param followsACut whether the level before made a cut to give this rectangle */
    private @Nullable PlacedTree row(List<Piece> pieces, Rect rect, int level, boolean followsACut) {
        Axis axis = axisAt(level);
        long left = rect.extent(axis) + gap.kerf();
        for (Piece piece : pieces) {
            left -= piece.width();
        }
        int cuts = pieces.size() - (left == 0 ? 1 : 0);
        boolean leavesASliver = !gap.allows(left)
                || (left > gap.kerf()
                        && rect.extent(axis.other()) < rules.machine().minWaste());
        if (left < 0 || leavesASliver || !allowsCuts(cuts, pieces, level, followsACut)) {
            return null;
        }
        List<PlacedTree> placed = new ArrayList<>(pieces.size());
        long start = rect.start(axis);
        for (Piece piece : pieces) {
            long width = piece.width() - gap.kerf();
            PlacedTree next = rules.machine().stripsAt(level).allows(width)
                    ? place(piece, rect.between(axis, start, start + width), level, cuts > 0)
                    : null;
            if (next == null) {
                return null;
            }
            placed.add(next);
            start += piece.width();
        }
        return cuts == 0 ? placed.get(0) : new PlacedTree.Row(rect, axis, level, placed);
    }

    private @Nullable PlacedTree place(Piece piece, Rect rect, int level, boolean wasCut) {
        if (!piece.inner().isEmpty()) {
            return row(piece.inner(), rect, level + 1, wasCut);
        }
        CutTree.Leaf leaf = (CutTree.Leaf) piece.tree();
        return rect.extent(axisAt(level + 1)) + gap.kerf() == piece.length()
                ? new PlacedTree.Leaf(rect, leaf.item(), leaf.turned())
                : row(List.of(new Piece(piece.length(), piece.width(), List.of(), leaf)), rect, level + 1, wasCut);
    }

    private boolean allowsCuts(int cuts, List<Piece> pieces, int level, boolean followsACut) {
        if (cuts == 0 || !rules.countsLevels() || level <= requireNonNull(rules.maxStages())) {
            return true;
        }
        Trimming trimming = rules.machine().trimming();
        if (trimming == Trimming.NONE
                || level > rules.maxStages() + 1
                || cuts > 1
                || (pieces.size() > 1 && trimming != Trimming.SPLIT)) {
            return false;
        }
        // With no cut of the last stage beside it, a trimming cut counts as one of the stage before that.
        return followsACut
                || pieces.stream()
                        .allMatch(piece -> rules.machine().stripsAt(level - 2).allows(piece.width() - gap.kerf()));
    }

    private long sizeOf(CutTree.Leaf leaf, int level) {
        return problem.demand(leaf.item()).along(axisAt(level), leaf.turned()) * problem.grid();
    }

    private Axis axisAt(int level) {
        return level % 2 == 1 ? firstAxis : firstAxis.other();
    }

    /** What cuts on this axis part the tree into; just itself if they do not. */
    private static List<CutTree> piecesOf(CutTree tree, Axis axis) {
        if (!(tree instanceof CutTree.Split split)
                || (split.axis() != axis && split.children().size() > 1)) {
            return List.of(tree);
        }
        List<CutTree> pieces = new ArrayList<>();
        split.children().forEach(child -> pieces.addAll(piecesOf(child, axis)));
        return pieces;
    }
}
