package nestbench.io.ptx.read;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nestbench.model.cutting.PlacedSequencer;
import nestbench.model.cutting.PlacedTree;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Trim;
import org.jspecify.annotations.Nullable;

/** One pattern of a PTX file, with each part at its place on the board. */
final class PlacedPattern {
    private final PtxRecord record;
    private final Stock board;
    private final int sheets;
    private final long kerf;
    private final boolean ripsFirst;
    private final PlacedTree tree;

    /** What lies at each place, by the number that the tree's leaves have for their item. */
    private final List<CutPiece> places = new ArrayList<>();

    private final Map<PtxRecord.Key, Rect> offcuts = new HashMap<>();
    private @Nullable Rect aroundParts;
    private int deepestLevel;

    /** @param partsLeft how many more a job may hold */
    PlacedPattern(PtxRecord record, CutRows rows, Stock board, long kerf, long partsLeft) {
        this.record = record;
        this.board = board;
        this.kerf = kerf;
        sheets = record.count(4, "sheets");
        int phase = rows.firstPhase();
        Axis ripAxis = record.count(3, "type") % 2 == 0 ? Axis.Y : Axis.X;
        Axis axis = phase == 0 ? ripAxis.other() : ripAxis;
        List<CutPiece> pieces = rows.read(board.size(), axis);
        long parts = CutPiece.partsIn(pieces) * sheets;
        if (parts == 0) {
            throw record.error("", tr("it cuts no part; export the file again"));
        }
        if (parts > partsLeft) {
            throw record.error(
                    "sheets",
                    tr(
                            "{0} takes the job past {1}; split the order",
                            sheets, counted(Job.MOST_PARTS, "{0} part", "{0} parts")));
        }
        boolean uncut = phase == 0
                && pieces.size() == 1
                && PtxRecord.isNear(pieces.get(0).size(), board.size().along(axis));
        ripsFirst = (phase == 0 && !uncut ? axis : ripAxis) == Axis.Y;
        tree = uncut
                ? row(pieces.get(0).pieces(), Trim.NONE.inside(board.size()), ripAxis, 1)
                : row(pieces, Trim.NONE.inside(board.size()), axis, 1);
    }

    Stock board() {
        return board;
    }

    int sheets() {
        return sheets;
    }

    long parts() {
        return (long) sheets * places.size();
    }

    /** Whether its first cuts run along the board's length. */
    boolean ripsFirst() {
        return ripsFirst;
    }

    int deepestLevel() {
        return deepestLevel;
    }

    /** What its parts leave free at each side. */
    Trim margins() {
        Rect used = requireNonNull(aroundParts);
        return new Trim(
                used.x(),
                board.size().length() - used.end(Axis.X),
                used.y(),
                board.size().width() - used.end(Axis.Y));
    }

    /** Where the pieces that name an offcut lie, untrimmed. */
    Map<PtxRecord.Key, Rect> offcuts() {
        return offcuts;
    }

    /** The items at the places, for each set of sheets that carry the same ones. */
    Map<List<Item>, Integer> labellings() {
        if (places.stream().allMatch(piece -> piece.labels().size() == 1)) {
            return Map.of(
                    places.stream().map(piece -> piece.labels().get(0).item()).toList(), sheets);
        }
        IdentityHashMap<CutPiece, Integer> onASheet = new IdentityHashMap<>();
        places.forEach(piece -> onASheet.merge(piece, 1, Integer::sum));
        IdentityHashMap<CutPiece, Iterator<Item>> labels = new IdentityHashMap<>();
        places.forEach(piece ->
                labels.computeIfAbsent(piece, absent -> inTurn(piece, requireNonNull(onASheet.get(piece)))));
        Map<List<Item>, Integer> labellings = new LinkedHashMap<>();
        for (int sheet = 0; sheet < sheets; sheet++) {
            labellings.merge(
                    places.stream()
                            .map(piece -> requireNonNull(labels.get(piece)).next())
                            .toList(),
                    1,
                    Integer::sum);
        }
        return labellings;
    }

    /** The stock is its board as the job has it, with a trim that leaves room for the parts. */
    List<Layout> layouts(Stock stock, Rules rules) {
        PlacedTree trimmed = within(tree, stock.usable(rules));
        return labellings().entrySet().stream()
                .map(same -> PlacedSequencer.layOut(trimmed, rules, same.getKey()::get, stock, same.getValue()))
                .toList();
    }

    /** Writers count the quantities over all the sheets, or over one. */
    private Iterator<Item> inTurn(CutPiece piece, int onASheet) {
        long all = (long) onASheet * sheets;
        long stated =
                piece.labels().stream().mapToLong(CutPiece.Label::quantity).sum();
        if (piece.labels().size() > 1 && stated != all && stated != onASheet) {
            throw piece.row()
                    .error(
                            "quantity",
                            tr(
                                    "the parts of this cut add up to {0}, and it makes {1}; export the file again",
                                    stated, all));
        }
        List<Item> round = piece.labels().stream()
                .flatMap(label ->
                        Collections.nCopies(piece.labels().size() == 1 ? 1 : label.quantity(), label.item()).stream())
                .toList();
        return IntStream.iterate(0, index -> (index + 1) % round.size())
                .mapToObj(round::get)
                .iterator();
    }

    private PlacedTree row(List<CutPiece> pieces, Rect whole, Axis axis, int level) {
        List<PlacedTree> placed = new ArrayList<>();
        long from = whole.start(axis);
        for (CutPiece piece : pieces) {
            // Pieces with no part matter only for their offcuts, which are all alike.
            for (int repeat = 0; repeat < (piece.parts() > 0 ? piece.repeats() : 1); repeat++) {
                long start = from + repeat * (piece.size() + kerf);
                Rect rect = whole.between(axis, start, start + piece.size());
                if (piece.parts() > 0) {
                    requireInside(whole, rect, piece);
                    placed.add(place(piece, rect, axis, level));
                } else {
                    findOffcuts(piece, rect, axis);
                }
            }
            from = piece.endFrom(from, kerf);
        }
        deepestLevel = Math.max(deepestLevel, level);
        return new PlacedTree.Row(whole, axis, level, placed);
    }

    private PlacedTree place(CutPiece piece, Rect rect, Axis axis, int level) {
        Size size = piece.part();
        if (size == null) {
            return row(piece.pieces(), rect, axis.other(), level + 1);
        }
        Rect exact = new Rect(rect.x(), rect.y(), size.length(), size.width());
        requireInside(rect, exact, piece);
        aroundParts = aroundParts == null ? exact : aroundParts.around(exact);
        places.add(piece);
        PlacedTree leaf = new PlacedTree.Leaf(
                exact,
                places.size() - 1,
                !size.equals(piece.labels().get(0).item().shape()));
        if (exact.equals(rect)) {
            return leaf;
        }
        deepestLevel = Math.max(deepestLevel, level + 1);
        return new PlacedTree.Row(rect, axis.other(), level + 1, List.of(leaf));
    }

    private void findOffcuts(CutPiece piece, Rect rect, Axis axis) {
        if (CutPiece.namesAnOffcut(piece.row())) {
            offcuts.put(
                    new PtxRecord.Key(record.key().job(), piece.row().text(7).substring(1)), rect);
        }
        long from = rect.start(axis.other());
        for (CutPiece inner : piece.pieces()) {
            findOffcuts(inner, rect.between(axis.other(), from, from + inner.size()), axis.other());
            from = inner.endFrom(from, kerf);
        }
    }

    private void requireInside(Rect whole, Rect rect, CutPiece piece) {
        if (rect.isEmpty() || !whole.contains(rect)) {
            throw piece.row()
                    .error(
                            "size",
                            tr(
                                    "with a kerf of {0}, this piece does not fit into the {1} that it is cut from",
                                    Lengths.format(kerf), whole.size().label()));
        }
    }

    private static PlacedTree within(PlacedTree tree, Rect usable) {
        return tree instanceof PlacedTree.Row row
                ? new PlacedTree.Row(
                        row.rect().intersection(usable),
                        row.axis(),
                        row.level(),
                        row.pieces().stream()
                                .map(piece -> within(piece, usable))
                                .toList())
                : tree;
    }
}
