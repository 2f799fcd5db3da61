package nestbench.check;

import static java.util.Objects.requireNonNull;
import static nestbench.check.Violation.require;
import static nestbench.words.Words.tr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.plan.Cut;
import nestbench.model.rules.FirstCut;
import org.jspecify.annotations.Nullable;

/** Makes a layout's cuts in order, as an operator would, and keeps every piece that comes of them. */
final class Replay {
    /** A piece of the sheet; once cut, it has up to two halves. */
    static final class Piece {
        final Rect rect;

        @Nullable
        Cut cut;

        @Nullable
        Piece low;

        @Nullable
        Piece high;
        /** The id of the item that it is, if it is a rectangular part. */
        @Nullable
        String item;
        /** Known once the stages are counted. */
        boolean holdsParts;

        private int stage;
        private @Nullable Axis stageAxis;

        private Piece(Rect rect) {
            this.rect = rect;
        }

        void markAsPart() {
            holdsParts = true;
        }

        void markAs(String itemId) {
            item = itemId;
            markAsPart();
        }
    }

    /** The pieces that a cut on this axis, with these ends, would cross from edge to edge. */
    private record Lane(Axis axis, long from, long to) {}

    private final long kerf;
    private final Piece sheet;
    private final List<Piece> inOrderCut = new ArrayList<>();
    private final Map<Lane, NavigableMap<Long, Piece>> uncut = new HashMap<>();

    Replay(Rect trimmedSheet, List<Cut> cuts, long kerf) {
        require(!trimmedSheet.isEmpty(), () -> tr("the trim leaves nothing of its stock"));
        this.kerf = kerf;
        sheet = new Piece(trimmedSheet);
        addToLanes(sheet);
        cuts.forEach(this::make);
    }

    /** Takes away the finished piece with exactly this outline, if there is one. */
    @Nullable
    Piece take(Rect rect) {
        Piece piece = lane(Axis.X, rect).get(rect.x());
        if (piece == null || !piece.rect.equals(rect)) {
            return null;
        }
        removeFromLanes(piece);
        return piece;
    }

    /** The finished piece, not yet taken, on whose side of every cut a point lies. */
    @Nullable
    Piece around(long x, long y) {
        Piece piece = sheet;
        while (piece != null && piece.cut != null) {
            piece = piece.cut.axis().of(x, y) < piece.cut.at() ? piece.low : piece.high;
        }
        return piece != null && lane(Axis.X, piece.rect).containsKey(piece.rect.x()) ? piece : null;
    }

    /** Every piece, each before its halves, and the low side of each cut first. */
    List<Piece> lowSideFirst() {
        List<Piece> all = new ArrayList<>();
        Deque<Piece> waiting = new ArrayDeque<>(List.of(sheet));
        while (!waiting.isEmpty()) {
            Piece piece = waiting.pop();
            all.add(piece);
            Stream.of(piece.high, piece.low).filter(Objects::nonNull).forEach(waiting::push);
        }
        return all;
    }

    /** Counts the stages, once the parts are marked. Only a cut with parts on both sides can begin one. */
    int stages(FirstCut firstCut) {
        for (int i = inOrderCut.size() - 1; i >= 0; i--) {
            Piece piece = inOrderCut.get(i);
            piece.holdsParts = holdsParts(piece.low) || holdsParts(piece.high);
        }
        if (firstCut != FirstCut.ANY) {
            sheet.stage = 1;
            sheet.stageAxis = firstCut == FirstCut.LENGTH ? Axis.Y : Axis.X;
        }
        int most = 0;
        for (Piece piece : inOrderCut) {
            Axis axis = requireNonNull(piece.cut).axis();
            if (holdsParts(piece.low) && holdsParts(piece.high)) {
                piece.stage += axis == piece.stageAxis ? 0 : 1;
                piece.stageAxis = axis;
                most = Math.max(most, piece.stage);
            }
            handDownStage(piece, piece.low);
            handDownStage(piece, piece.high);
        }
        return most;
    }

    /** How many pieces are cut across the cut that made them. */
    int turns() {
        return (int) inOrderCut.stream()
                .flatMap(piece -> Stream.of(piece.low, piece.high)
                        .filter(half -> half != null
                                && half.cut != null
                                && half.cut.axis() != requireNonNull(piece.cut).axis()))
                .count();
    }

    static boolean holdsParts(@Nullable Piece piece) {
        return piece != null && piece.holdsParts;
    }

    private static void handDownStage(Piece piece, @Nullable Piece half) {
        if (half != null) {
            half.stage = piece.stage;
            half.stageAxis = piece.stageAxis;
        }
    }

    private void make(Cut cut) {
        Axis axis = cut.axis();
        NavigableMap<Long, Piece> lane = uncut.get(new Lane(axis, cut.from(), cut.to()));
        Map.Entry<Long, Piece> hit = lane == null ? null : lane.lowerEntry(cut.at() + kerf);
        if (hit == null || cut.at() >= hit.getValue().rect.end(axis)) {
            throw new Violation(tr("cut {0} does not run edge to edge across one piece", inOrderCut.size() + 1));
        }
        Piece piece = hit.getValue();
        removeFromLanes(piece);
        inOrderCut.add(piece);
        piece.cut = cut;
        piece.low = half(piece.rect.between(axis, piece.rect.start(axis), cut.at()));
        piece.high = half(piece.rect.between(axis, cut.at() + kerf, piece.rect.end(axis)));
    }

    private @Nullable Piece half(Rect rect) {
        if (rect.isEmpty()) {
            return null;
        }
        Piece piece = new Piece(rect);
        addToLanes(piece);
        return piece;
    }

    private void addToLanes(Piece piece) {
        lane(Axis.X, piece.rect).put(piece.rect.x(), piece);
        lane(Axis.Y, piece.rect).put(piece.rect.y(), piece);
    }

    private void removeFromLanes(Piece piece) {
        lane(Axis.X, piece.rect).remove(piece.rect.x());
        lane(Axis.Y, piece.rect).remove(piece.rect.y());
    }

    private NavigableMap<Long, Piece> lane(Axis axis, Rect rect) {
        return uncut.computeIfAbsent(
                new Lane(axis, rect.start(axis.other()), rect.end(axis.other())), lane -> new TreeMap<>());
    }
}
