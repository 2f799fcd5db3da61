package nestbench.model;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Turns a cut tree into a layout: the parts' places, the saw's sequence and the offcuts. Parts are pushed to the bottom
 * left, and waste is taken off in the order that leaves the largest piece whole.
 */
public final class Saw {
    private final List<Item> items;
    private final Rules rules;
    private final IdentityHashMap<CutTree, Size> sizes = new IdentityHashMap<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();
    private final List<Rect> offcuts = new ArrayList<>();

    private Saw(List<Item> items, Rules rules) {
        this.items = items;
        this.rules = rules;
    }

    public static Layout layOut(CutTree tree, List<Item> items, Stock stock, int count, Rules rules) {
        Saw saw = new Saw(items, rules);
        saw.cut(tree, stock.usable(rules));
        return new Layout(stock.id(), count, saw.parts, saw.cuts, saw.offcuts);
    }

    private void cut(CutTree tree, Rect piece) {
        if (tree instanceof CutTree.Split split) {
            cutRow(split.axis(), split.children(), piece);
        } else if (tree instanceof CutTree.Leaf leaf) {
            parts.add(new Part.Panel(items.get(leaf.item()).id(), cutToSize(piece, sizeOf(leaf))));
        }
    }

    private void cutRow(Axis axis, List<CutTree> children, Rect piece) {
        Axis across = axis.other();
        long[] widestFrom = new long[children.size() + 1];
        long rowEnd = piece.start(axis) - rules.kerf();
        for (int i = children.size() - 1; i >= 0; i--) {
            Size size = sizeOf(children.get(i));
            widestFrom[i] = Math.max(widestFrom[i + 1], size.along(across));
            rowEnd += size.along(axis) + rules.kerf();
        }
        Rect rest = piece;
        for (int i = 0; i < children.size() - 1; i++) {
            // One cut along all that is left of the row saves trimming each of its pieces.
            if (widestFrom[i] < rest.extent(across)) {
                long rowLength = rowEnd - rest.start(axis);
                if (leftover(rest, axis, rowLength) >= leftover(rest, across, widestFrom[i])) {
                    rest = shave(rest, axis, rowLength);
                }
                rest = shave(rest, across, widestFrom[i]);
            }
            long at = rest.start(axis) + sizeOf(children.get(i)).along(axis);
            cuts.add(new Cut(axis, at, rest.start(across), rest.end(across)));
            cut(children.get(i), rest.between(axis, rest.start(axis), at));
            rest = rest.between(axis, at + rules.kerf(), rest.end(axis));
        }
        cut(children.get(children.size() - 1), rest);
    }

    private Rect cutToSize(Rect piece, Size size) {
        Axis first = leftover(piece, Axis.X, size.length()) >= leftover(piece, Axis.Y, size.width()) ? Axis.X : Axis.Y;
        return shave(shave(piece, first, size.along(first)), first.other(), size.along(first.other()));
    }

    /** The area that {@link #shave} would take off. It only ranks cuts, so rounding is harmless. */
    private double leftover(Rect piece, Axis axis, long keep) {
        return (double) (piece.extent(axis) - keep - rules.kerf()) * piece.extent(axis.other());
    }

    /** Takes off whatever lies beyond {@code keep}, and returns the piece that is kept. */
    private Rect shave(Rect piece, Axis axis, long keep) {
        long at = piece.start(axis) + keep;
        if (at < piece.end(axis)) {
            cuts.add(new Cut(axis, at, piece.start(axis.other()), piece.end(axis.other())));
            Rect spare = piece.between(axis, at + rules.kerf(), piece.end(axis));
            if (!spare.isEmpty() && rules.minOffcut() != null && spare.size().holdsEitherWay(rules.minOffcut())) {
                offcuts.add(spare);
            }
        }
        return piece.between(axis, piece.start(axis), at);
    }

    private Size sizeOf(CutTree tree) {
        Size size = sizes.get(tree);
        if (size == null) {
            size = measure(tree);
            sizes.put(tree, size);
        }
        return size;
    }

    private Size measure(CutTree tree) {
        if (tree instanceof CutTree.Leaf leaf) {
            Size size = items.get(leaf.item()).blank(rules);
            return leaf.turned() ? size.turned() : size;
        }
        CutTree.Split split = (CutTree.Split) tree;
        long along = -rules.kerf();
        long across = 0;
        for (CutTree child : split.children()) {
            Size size = sizeOf(child);
            along += size.along(split.axis()) + rules.kerf();
            across = Math.max(across, size.along(split.axis().other()));
        }
        return split.axis() == Axis.X ? new Size(along, across) : new Size(across, along);
    }
}
