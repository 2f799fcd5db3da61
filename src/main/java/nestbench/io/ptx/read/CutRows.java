package nestbench.io.ptx.read;

import static nestbench.words.Words.tr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Job;

/** Builds the tree of one pattern from its CUTS records, which give it in pre-order. */
final class CutRows {
    private static final int LAST_PHASE = 9;

    private final Deque<PtxRecord> rows;
    private final Map<PtxRecord.Key, Item> items;
    private final MaterialRecord material;
    private final TrimRows trims;
    private final long kerf;

    CutRows(
            List<PtxRecord> records,
            Map<PtxRecord.Key, Item> items,
            MaterialRecord material,
            TrimRows trims,
            long kerf) {
        // One writer gives an offcut no function. It is waste like any other that is left out.
        rows = records.stream()
                .filter(row -> !row.text(4).isEmpty() || !CutPiece.namesAnOffcut(row))
                .collect(Collectors.toCollection(ArrayDeque::new));
        this.items = items;
        this.material = material;
        this.trims = trims;
        this.kerf = kerf;
    }

    /** 0 if the rows start with the whole board, or with head cuts, and otherwise 1. */
    int firstPhase() {
        return isNext(0) ? 0 : 1;
    }

    /** The pieces of the first phase, which follow each other along this axis. */
    List<CutPiece> read(Size board, Axis axis) {
        List<CutPiece> pieces = piecesOf(board, axis, firstPhase());
        if (!rows.isEmpty()) {
            throw rows.peek()
                    .error(
                            "function",
                            tr(
                                    "{0} divides no piece of the phase before it; export the file again",
                                    rows.peek().text(4)));
        }
        return pieces;
    }

    private List<CutPiece> piecesOf(Size whole, Axis axis, int phase) {
        List<CutPiece> pieces = new ArrayList<>();
        long trim = material.leadingTrim(phase);
        if (trims != TrimRows.LESS_THE_KERF && trim > 0 && isNext(phase)) {
            boolean isARow = trims == TrimRows.WHOLE && CutPiece.isWaste(rows.element());
            pieces.add(CutPiece.waste(isARow ? rows.remove() : rows.element(), trim - kerf, 1));
        }
        while (isNext(phase)) {
            pieces.add(piece(rows.remove(), whole, axis, phase));
        }
        return pieces;
    }

    private CutPiece piece(PtxRecord row, Size whole, Axis axis, int phase) {
        long size = Math.max(-kerf, row.signedLength(5, "size"));
        int repeats = Math.max(1, Math.min(row.count(6, "repeats"), Job.MOST_PARTS + 1));
        Size stated = Size.on(axis, size, whole.along(axis.other()));
        List<CutPiece.Label> labels = new ArrayList<>();
        labelOf(row).ifPresent(labels::add);
        while (isNext(phase) && addsAName(rows.element())) {
            labelOf(rows.remove()).ifPresent(labels::add);
        }
        List<CutPiece> pieces = CutPiece.isWaste(row) ? List.of() : piecesOf(stated, axis.other(), phase + 1);
        long parts = CutPiece.partsIn(pieces);
        if (!labels.isEmpty() && parts > 0) {
            throw row.error("part", tr("the piece is a part, and is cut into others too; export the file again"));
        }
        if (!labels.isEmpty()) {
            Size part = asItLies(labels.get(0).item(), stated, row);
            return new CutPiece(row, part.along(axis), repeats, labels, part, List.of(), 1);
        }
        // Sizes are rounded, so a strip may be stated a hair narrower or wider than its parts.
        long needed = pieces.stream()
                .mapToLong(piece -> piece.reach(axis, kerf))
                .max()
                .orElse(0);
        return new CutPiece(
                row,
                parts > 0 && PtxRecord.isNear(needed, size) ? needed : size,
                repeats,
                List.of(),
                null,
                pieces,
                parts);
    }

    private Optional<CutPiece.Label> labelOf(PtxRecord row) {
        return Set.of("", "0").contains(row.keyIn(7).index()) || CutPiece.namesAnOffcut(row)
                ? Optional.empty()
                : Optional.of(
                        new CutPiece.Label(row.pointedTo(7, "part", items, "PARTS_REQ"), row.count(8, "quantity")));
    }

    private static boolean addsAName(PtxRecord row) {
        return !CutPiece.isWaste(row) && row.signedLength(5, "size") == 0 && row.count(6, "repeats") == 0;
    }

    private static Size asItLies(Item item, Size piece, PtxRecord row) {
        Size size = (Size) item.shape();
        return Stream.of(size, size.turned())
                .filter(way -> PtxRecord.isNear(way, piece))
                .min(Comparator.comparingLong(way -> item.rotate() ? Math.abs(way.length() - piece.length()) : 0))
                .orElseThrow(() -> row.error(
                        "size",
                        tr(
                                "the piece is {0}, and its part is {1}; export the file again",
                                piece.label(), size.label())));
    }

    private boolean isNext(int phase) {
        return phase <= LAST_PHASE && !rows.isEmpty() && CutPiece.phaseOf(rows.element()) == phase;
    }
}
