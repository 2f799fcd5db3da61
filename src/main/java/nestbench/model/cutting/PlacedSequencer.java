package nestbench.model.cutting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Rules;
import org.jspecify.annotations.Nullable;

/** Turns a placed tree into a layout. Unlike {@link CutSequencer} it has no choices to make: every cut is where the tree says. */
public final class PlacedSequencer {
    /** The level and axis of the cut that made a piece. A sheet whose first cut may go either way has no axis. */
    private record Origin(int level, @Nullable Axis axis) {}

    private static final int LAST_LEVEL_WITH_LIMITS = 2;

    private final IntFunction<Item> items;
    private final Rules rules;
    private final List<Part> parts = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();
    private final List<Rect> offcuts = new ArrayList<>();

    private PlacedSequencer(IntFunction<Item> items, Rules rules) {
        this.items = items;
        this.rules = rules;
    }

    /** The parts are listed in the order in which they come off. */
    public static Layout layOut(PlacedTree tree, Rules rules, IntFunction<Item> items, Stock stock, int count) {
        PlacedSequencer sequencer = new PlacedSequencer(items, rules);
        sequencer.cut(
                tree,
                rules.firstCut() == FirstCut.ANY
                        ? new Origin(0, null)
                        : new Origin(1, rules.firstCut().axes().get(0)));
        return new Layout(stock.id(), count, sequencer.parts, sequencer.cuts, sequencer.offcuts, List.of());
    }

    private void cut(PlacedTree tree, Origin origin) {
        if (tree instanceof PlacedTree.Leaf leaf) {
            parts.add(new Part.Panel(items.apply(leaf.item()).id(), leaf.rect()));
            return;
        }
        PlacedTree.Row row = (PlacedTree.Row) tree;
        Axis axis = row.axis();
        int next = origin.level() + (axis == origin.axis() ? 0 : 1);
        int level = levelOf(row, origin, next);
        int before = cuts.size();
        long from = row.rect().start(axis);
        for (PlacedTree piece : row.pieces()) {
            long start = piece.rect().start(axis);
            long end = piece.rect().end(axis);
            if (start > from) {
                addCut(row, start - rules.kerf(), cuts.size() == before && level > next ? level : Cut.NEXT_LEVEL);
                addWaste(row.rect().between(axis, from, start - rules.kerf()));
            }
            if (end < row.rect().end(axis)) {
                addCut(row, end, cuts.size() == before && level > next ? level : Cut.NEXT_LEVEL);
            }
            from = end + rules.kerf();
        }
        addWaste(row.rect().between(axis, from, row.rect().end(axis)));
        Origin ofPieces = cuts.size() == before ? origin : new Origin(level, axis);
        // An operator makes all the cuts of one row before taking up any of its pieces.
        row.pieces().forEach(piece -> cut(piece, ofPieces));
    }

    /**
     * Where a stage is empty, the next cuts would count as those of an earlier stage. That does no harm unless it holds their
     * pieces to the limits on strips. A trimming cut can be one only after a cut of the last stage.
     */
    private int levelOf(PlacedTree.Row row, Origin origin, int next) {
        if (!rules.machine().limitsStrips() || next > LAST_LEVEL_WITH_LIMITS) {
            return next;
        }
        boolean trimsTooEarly = rules.countsLevels()
                && row.level() > requireNonNull(rules.maxStages())
                && origin.level() < rules.maxStages();
        return Math.max(next, trimsTooEarly ? row.level() - 2 : row.level());
    }

    private void addCut(PlacedTree.Row row, long at, int statedLevel) {
        Axis across = row.axis().other();
        cuts.add(new Cut(row.axis(), at, row.rect().start(across), row.rect().end(across), statedLevel));
    }

    private void addWaste(Rect waste) {
        if (rules.keeps(waste)) {
            offcuts.add(waste);
        }
    }
}
