package nestbench.model.cutting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Stock;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.PartRow;
import nestbench.model.plan.PieceTree;
import nestbench.model.rules.Rules;

/** Adds to a sound layout the cuts that take a row of parts from one of its pieces. It keeps no rule but the kerf. */
public final class RowCutting {
    /** In what order the waste and the parts come off. Each suits other limits on stages and strips. */
    public enum Way {
        /** A strip as wide as the row, and then the parts from that. */
        STRIP_FIRST,
        /** A slice for each part, which is then trimmed. */
        SLICES_FIRST,
        /** The row's length, then its width, and then the parts. */
        BLOCK_FIRST
    }

    /** The layout afterwards, and the pieces with no part that the new cuts leave. */
    public record Result(Layout layout, List<Rect> leftovers) {}

    private final Layout before;
    private final Rules rules;
    private final List<Part> parts;
    private final List<Cut> cuts;
    private final List<Rect> offcuts;
    private final List<Rect> leftovers = new ArrayList<>();

    private RowCutting(Layout before, Rules rules) {
        this.before = before;
        this.rules = rules;
        parts = new ArrayList<>(before.parts());
        cuts = new ArrayList<>(before.cuts());
        offcuts = new ArrayList<>(before.offcuts());
    }

    /** From the bottom left corner of a piece that has no part, and that holds the row. */
    public static Result fromLeftover(Layout layout, Rect piece, PartRow row, Way way, Rules rules) {
        RowCutting cutting = new RowCutting(layout, rules);
        cutting.offcuts.remove(piece);
        cutting.parts.addAll(cutting.cut(piece, row, way));
        return cutting.result();
    }

    /** Cuts a piece with no part in two, so that the far one starts at a position. The near one is the first of the leftovers. */
    public static Result skipTo(Layout layout, Rect piece, Axis axis, long start, Rules rules) {
        RowCutting cutting = new RowCutting(layout, rules);
        cutting.offcuts.remove(piece);
        cutting.addCut(piece, axis, start - rules.kerf());
        cutting.leave(piece.between(axis, piece.start(axis), start - rules.kerf()));
        cutting.leave(piece.between(axis, start, piece.end(axis)));
        return cutting.result();
    }

    /**
     * Divides a part that has the row's outline into the row's own. Where waste cuts count as stages, a trim that would stand
     * between the cuts before it and those of the row is made last, on each part.
     */
    public static Layout divide(Layout layout, Part block, PartRow row, Stock stock, Rules rules) {
        RowCutting cutting = new RowCutting(layout, rules);
        Rect piece = block.bounds();
        PieceTree.Piece parent = rules.countsLevels()
                ? new PieceTree(layout.cuts(), stock.usable(rules), rules.kerf())
                        .parentOf(block)
                        .orElse(null)
                : null;
        if (parent != null && isTrimAcross(parent, block, row.axis(), layout)) {
            piece = parent.rect();
            cutting.cuts.remove(parent.cut());
            cutting.offcuts.removeIf(piece::overlaps);
        }
        int place = cutting.parts.indexOf(block);
        cutting.parts.remove(place);
        int firstNew = cutting.cuts.size();
        cutting.parts.addAll(place, cutting.cut(piece, row, Way.SLICES_FIRST));
        cutting.moveIntoTheirRow(firstNew, piece, row.axis());
        return cutting.result().layout();
    }

    private static boolean isTrimAcross(PieceTree.Piece parent, Part block, Axis along, Layout layout) {
        PieceTree.Piece far = parent.far();
        return parent.madeOn() == along
                && requireNonNull(parent.cut()).axis() != along
                && parent.rect().start(along.other()) == block.bounds().start(along.other())
                && (far == null
                        || (far.cut() == null
                                && layout.parts().stream()
                                        .noneMatch(part -> part.bounds().equals(far.rect()))));
    }

    /** If the piece was cut off as its parts now are, they come off in that same run, with no handling in between. */
    private void moveIntoTheirRow(int firstNew, Rect piece, Axis along) {
        int end = cuts.indexOf(new Cut(along, piece.end(along), piece.start(along.other()), piece.end(along.other())));
        if (end >= 0) {
            List<Cut> between = cuts.subList(firstNew, cuts.size()).stream()
                    .filter(cut -> cut.axis() == along)
                    .toList();
            cuts.removeAll(between);
            cuts.addAll(end, between);
        }
    }

    private List<Part> cut(Rect piece, PartRow row, Way way) {
        Axis along = row.axis();
        Axis across = along.other();
        Size outline = row.outline(rules.kerf());
        Rect rest = way == Way.BLOCK_FIRST ? shave(piece, along, outline.along(along)) : piece;
        rest = way == Way.SLICES_FIRST ? rest : shave(rest, across, outline.along(across));
        List<Rect> slices = new ArrayList<>();
        for (Size size : row.sizes()) {
            long end = rest.start(along) + size.along(along);
            if (end < rest.end(along)) {
                addCut(rest, along, end);
            }
            slices.add(rest.between(along, rest.start(along), end));
            rest = rest.between(along, end + rules.kerf(), rest.end(along));
        }
        leave(rest);
        List<Part> made = new ArrayList<>();
        for (int index = 0; index < slices.size(); index++) {
            made.add(new Part.Panel(
                    row.items().get(index),
                    shave(slices.get(index), across, row.sizes().get(index).along(across)),
                    row.match()));
        }
        return made;
    }

    private Rect shave(Rect piece, Axis axis, long keep) {
        long at = piece.start(axis) + keep;
        if (at < piece.end(axis)) {
            addCut(piece, axis, at);
            leave(piece.between(axis, at + rules.kerf(), piece.end(axis)));
        }
        return piece.between(axis, piece.start(axis), at);
    }

    private void addCut(Rect piece, Axis axis, long at) {
        cuts.add(new Cut(axis, at, piece.start(axis.other()), piece.end(axis.other())));
    }

    private void leave(Rect leftover) {
        if (!leftover.isEmpty()) {
            leftovers.add(leftover);
        }
        if (rules.keeps(leftover)) {
            offcuts.add(leftover);
        }
    }

    private Result result() {
        return new Result(
                new Layout(before.stock(), before.count(), parts, cuts, offcuts, before.zones()),
                List.copyOf(leftovers));
    }
}
