package nestbench.model.cutting;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Zone;
import nestbench.model.rules.Rules;
import org.jspecify.annotations.Nullable;

/**
 * Turns a cut tree into a layout: the parts' places, the saw's sequence and the offcuts. Parts are pushed to the bottom
 * left, and waste is taken off in the order that is quickest, or that leaves the larger offcut if time has no price.
 */
public final class CutSequencer {
    /** The room that a tree needs, and whether it has rectangles, which unlike circles must be cut to size. */
    private record Need(Size size, boolean exact) {}

    private final IntFunction<Item> items;
    private final Rules rules;
    private final long stripStep;
    private final RowTimes times;
    private final IdentityHashMap<CutTree, Need> needs = new IdentityHashMap<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();
    private final List<Rect> offcuts = new ArrayList<>();
    private final List<Zone> zones = new ArrayList<>();

    private CutSequencer(IntFunction<Item> items, Rules rules, long stripStep) {
        this.stripStep = stripStep;
        this.items = items;
        this.rules = rules;
        times = RowTimes.of(rules.timing());
    }

    public static Layout layOut(CutTree tree, Job job, IntFunction<Item> items, Stock stock, int count) {
        Rect room = stock.usable(job.rules());
        CutSequencer sequencer = job.unit()
                .fenceSteps()
                .mapToObj(step -> new CutSequencer(items, job.rules(), step))
                .filter(rounding -> room.size().holds(rounding.needOf(tree).size()))
                .findFirst()
                .orElseGet(() -> new CutSequencer(items, job.rules(), 1));
        sequencer.cut(tree, room, null);
        return new Layout(stock.id(), count, sequencer.parts, sequencer.cuts, sequencer.offcuts, sequencer.zones);
    }

    /** @param madeOn the axis of the cut that made the piece; null for the sheet */
    private void cut(CutTree tree, Rect piece, @Nullable Axis madeOn) {
        if (tree instanceof CutTree.Split split) {
            if (split.role() != null) {
                zones.add(new Zone(split.role(), piece));
            }
            cutRow(split, piece, madeOn);
        } else if (tree instanceof CutTree.Leaf leaf) {
            parts.add(new Part.Panel(items.apply(leaf.item()).id(), cutToSize(piece, needOf(leaf), madeOn)));
        } else if (tree instanceof CutTree.Discs strip) {
            // A press feeds strips of one width, but takes any length.
            Axis across = strip.turned() ? Axis.X : Axis.Y;
            Rect sheared = shave(piece, across, needOf(strip).size().along(across), true);
            parts.addAll(
                    rowsOf(strip).punch(strip, items.apply(strip.item()), cutToSize(sheared, needOf(strip), across)));
        }
    }

    private void cutRow(CutTree.Split row, Rect piece, @Nullable Axis madeOn) {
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
        double[] saving = savingsOfShaving(children, across, widestFrom);
        List<Rect> pieces = new ArrayList<>();
        Rect rest = piece;
        for (int i = 0; i < last; i++) {
            Axis lastCut = i > 0 ? axis : madeOn;
            long rowLength = rowEnd - rest.start(axis);
            // A piece that already lies that way is shaved with fewer turns.
            double turnsSaved = lastCut == across ? 2 : lastCut == null ? 1 : 0;
            if (!zoned
                    && widestFrom[i] < rest.extent(across)
                    && (saving[i] + turnsSaved * times.turn() >= 0 || makesAnOffcut(rest, across, widestFrom[i]))) {
                if (goesFirst(
                        axis, rest, Size.on(axis, rowLength, widestFrom[i]), lastCut == null ? across : lastCut)) {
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
            cut(children.get(i), pieces.get(i), pieces.get(i).equals(piece) ? madeOn : axis);
        }
    }

    /**
     * For each piece of a row, the seconds saved by shaving the row from there on, if it is wider than those pieces need.
     * With tight(i) the time from piece i on when the row is just wide enough, and loose(i) when it is wider:
     * loose(i) = min(shave + tight(i), trim(i) + loose(i + 1)).
     */
    private double[] savingsOfShaving(List<CutTree> row, Axis across, long[] widestFrom) {
        double[] saving = new double[row.size()];
        double tight = 0;
        double loose = 0;
        for (int i = row.size() - 1; i >= 0; i--) {
            double trim = times.trim(row.get(i) instanceof CutTree.Blank);
            tight = (needOf(row.get(i)).size().along(across) < widestFrom[i] ? trim : 0)
                    + (widestFrom[i + 1] == widestFrom[i] ? tight : loose);
            saving[i] = trim + loose - times.shave() - tight;
            loose = Math.min(times.shave() + tight, trim + loose);
        }
        return saving;
    }

    /** Whether the waste on this axis goes before that on the other. Going on as the last cut did saves a turn. */
    private boolean goesFirst(Axis axis, Rect piece, Size keep, @Nullable Axis lastCut) {
        Axis other = axis.other();
        Axis larger =
                leftover(piece, axis, keep.along(axis)) >= leftover(piece, other, keep.along(other)) ? axis : other;
        return axis == (lastCut == null || makesAnOffcut(piece, larger, keep.along(larger)) ? larger : lastCut);
    }

    /** An offcut is worth a little time, unless time has a price; an offcut has none. */
    private boolean makesAnOffcut(Rect piece, Axis axis, long keep) {
        return !rules.pricesTime()
                && rules.keeps(piece.between(axis, piece.start(axis) + keep + rules.kerf(), piece.end(axis)));
    }

    private Rect cutToSize(Rect piece, Need need, @Nullable Axis madeOn) {
        Size size = need.size();
        Axis first = goesFirst(Axis.X, piece, size, madeOn) ? Axis.X : Axis.Y;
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
        boolean offcut = rules.keeps(spare);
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
        return CircleRows.of((Circle) items.apply(strip.item()).shape(), rules);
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
            Size size = items.apply(leaf.item()).blank(rules);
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
