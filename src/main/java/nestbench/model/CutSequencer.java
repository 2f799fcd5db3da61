package nestbench.model;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Turns a cut tree into a layout: the parts' places, the saw's sequence and the offcuts. Parts are pushed to the bottom
 * left, and waste is taken off in the order that leaves the largest piece whole.
 */
public final class CutSequencer {
    /** The room that a tree needs, and whether it has rectangles, which unlike circles must be cut to size. */
    private record Need(Size size, boolean exact) {}

    private static final int SLIVERS_TO_A_SIDE = 20;

    private final List<Item> items;
    private final Rules rules;
    private final long stripStep;
    private final IdentityHashMap<CutTree, Need> needs = new IdentityHashMap<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();
    private final List<Rect> offcuts = new ArrayList<>();
    private final List<Zone> zones = new ArrayList<>();

    private CutSequencer(List<Item> items, Rules rules, long stripStep) {
        this.stripStep = stripStep;
        this.items = items;
        this.rules = rules;
    }

    public static Layout layOut(CutTree tree, Job job, List<Item> items, Stock stock, int count) {
        Rect room = stock.usable(job.rules());
        CutSequencer sequencer = job.unit()
                .fenceSteps()
                .mapToObj(step -> new CutSequencer(items, job.rules(), step))
                .filter(rounding -> room.size().holds(rounding.needOf(tree).size()))
                .findFirst()
                .orElseGet(() -> new CutSequencer(items, job.rules(), 1));
        sequencer.cut(tree, room);
        return new Layout(stock.id(), count, sequencer.parts, sequencer.cuts, sequencer.offcuts, sequencer.zones);
    }

    private void cut(CutTree tree, Rect piece) {
        if (tree instanceof CutTree.Split split) {
            if (split.role() != null) {
                zones.add(new Zone(split.role(), piece));
            }
            cutRow(split, piece);
        } else if (tree instanceof CutTree.Leaf leaf) {
            parts.add(new Part.Panel(items.get(leaf.item()).id(), cutToSize(piece, needOf(leaf))));
        } else if (tree instanceof CutTree.Discs strip) {
            // A press feeds strips of one width, but takes any length.
            Axis across = strip.turned() ? Axis.X : Axis.Y;
            Rect sheared = shave(piece, across, needOf(strip).size().along(across), true);
            parts.addAll(rowsOf(strip).punch(strip, items.get(strip.item()), cutToSize(sheared, needOf(strip))));
        }
    }

    private void cutRow(CutTree.Split row, Rect piece) {
        Axis axis = row.axis();
        Axis across = axis.other();
        List<CutTree> children = row.children();
        int last = children.size() - 1;
        long[] widestFrom = new long[children.size() + 1];
        for (int i = last; i >= 0; i--) {
            widestFrom[i] =
                    Math.max(widestFrom[i + 1], needOf(children.get(i)).size().along(across));
        }
        boolean exact = needOf(row).exact();
        long rowEnd = piece.start(axis) + needOf(row).size().along(axis);
        // Layers, sections and the like are first parted by cuts of full length, as their machines require.
        boolean zoned =
                children.stream().anyMatch(child -> child instanceof CutTree.Split split && split.role() != null);
        List<Rect> pieces = new ArrayList<>();
        Rect rest = piece;
        for (int i = 0; i < last; i++) {
            if (!zoned
                    && widestFrom[i] < rest.extent(across)
                    && isWorthShaving(rest, across, widestFrom[i], children.get(i + 1))) {
                long rowLength = rowEnd - rest.start(axis);
                if (leftover(rest, axis, rowLength) >= leftover(rest, across, widestFrom[i])) {
                    rest = shave(rest, axis, rowLength, exact);
                }
                rest = shave(rest, across, widestFrom[i], exact);
            }
            long at = rest.start(axis) + needOf(children.get(i)).size().along(axis);
            cuts.add(new Cut(axis, at, rest.start(across), rest.end(across)));
            pieces.add(rest.between(axis, rest.start(axis), at));
            rest = rest.between(axis, at + rules.kerf(), rest.end(axis));
        }
        pieces.add(zoned ? shave(rest, axis, rowEnd - rest.start(axis), true) : rest);
        // An operator makes all the cuts of one row before taking up any of its pieces.
        for (int i = 0; i <= last; i++) {
            cut(children.get(i), pieces.get(i));
        }
    }

    /**
     * One cut along all that is left of a row means turning a large panel. That pays if it trims two pieces at once, or frees
     * more than a sliver.
     */
    private boolean isWorthShaving(Rect rest, Axis across, long widest, CutTree second) {
        Size spare = rest.between(across, rest.start(across) + widest + rules.kerf(), rest.end(across))
                .size();
        return needOf(second).size().along(across) == widest
                || SLIVERS_TO_A_SIDE * spare.along(across) > rest.extent(across)
                || (rules.minOffcut() != null && spare.holdsEitherWay(rules.minOffcut()));
    }

    private Rect cutToSize(Rect piece, Need need) {
        Size size = need.size();
        Axis first = leftover(piece, Axis.X, size.length()) >= leftover(piece, Axis.Y, size.width()) ? Axis.X : Axis.Y;
        Rect half = shave(piece, first, size.along(first), need.exact());
        return shave(half, first.other(), size.along(first.other()), need.exact());
    }

    /** The area that {@link #shave} would take off. It only ranks cuts, so rounding is harmless. */
    private double leftover(Rect piece, Axis axis, long keep) {
        return (double) (piece.extent(axis) - keep - rules.kerf()) * piece.extent(axis.other());
    }

    /** Takes off whatever lies beyond {@code keep}, if it has to or that makes an offcut. Returns the piece that is kept. */
    private Rect shave(Rect piece, Axis axis, long keep, boolean hasTo) {
        long at = piece.start(axis) + keep;
        Rect spare = piece.between(axis, at + rules.kerf(), piece.end(axis));
        boolean offcut =
                !spare.isEmpty() && rules.minOffcut() != null && spare.size().holdsEitherWay(rules.minOffcut());
        if (at >= piece.end(axis) || !(hasTo || offcut)) {
            return piece;
        }
        cuts.add(new Cut(axis, at, piece.start(axis.other()), piece.end(axis.other())));
        if (offcut) {
            offcuts.add(spare);
        }
        return piece.between(axis, piece.start(axis), at);
    }

    private CircleRows rowsOf(CutTree.Discs strip) {
        return CircleRows.of((Circle) items.get(strip.item()).shape(), rules);
    }

    private Need needOf(CutTree tree) {
        Need need = needs.get(tree);
        if (need == null) {
            need = measure(tree);
            needs.put(tree, need);
        }
        return need;
    }

    /** No gauge can be set to the least width of staggered rows, so strips grow to the coarsest step that the sheet has room for. */
    private long roundedUp(long length) {
        return (length + stripStep - 1) / stripStep * stripStep;
    }

    private Need measure(CutTree tree) {
        if (tree instanceof CutTree.Leaf leaf) {
            Size size = items.get(leaf.item()).blank(rules);
            return new Need(leaf.turned() ? size.turned() : size, true);
        }
        if (tree instanceof CutTree.Discs strip) {
            Size least = rowsOf(strip).size(strip);
            return new Need(new Size(roundedUp(least.length()), roundedUp(least.width())), false);
        }
        CutTree.Split split = (CutTree.Split) tree;
        long along = -rules.kerf();
        long across = 0;
        boolean exact = false;
        for (CutTree child : split.children()) {
            Need need = needOf(child);
            along += need.size().along(split.axis()) + rules.kerf();
            across = Math.max(across, need.size().along(split.axis().other()));
            exact |= need.exact();
        }
        return new Need(Size.on(split.axis(), along, across), exact);
    }
}
