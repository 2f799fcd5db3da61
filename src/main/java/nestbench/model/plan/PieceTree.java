package nestbench.model.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import org.jspecify.annotations.Nullable;

/**
 * The pieces that a sound layout's cuts make, each with the cut that divides it. All that reads a layout's cuts rests on this,
 * except the checker: its {@code Replay} finds the pieces again on purpose, so that a mistake here cannot pass for sound.
 */
public final class PieceTree {
    /** A piece of the sheet. Once cut it has a near half and a far one, unless the blade left nothing of that. */
    public static final class Piece {
        private final Rect rect;
        private final @Nullable Axis madeOn;
        private @Nullable Cut cut;
        private @Nullable Piece near;
        private @Nullable Piece far;

        private Piece(Rect rect, @Nullable Axis madeOn) {
            this.rect = rect;
            this.madeOn = madeOn;
        }

        public Rect rect() {
            return rect;
        }

        /** The axis of the cut that made it; null for the sheet. */
        public @Nullable Axis madeOn() {
            return madeOn;
        }

        public @Nullable Cut cut() {
            return cut;
        }

        public @Nullable Piece near() {
            return near;
        }

        public @Nullable Piece far() {
            return far;
        }
    }

    /** The pieces that a cut on this axis, with these ends, would cross from edge to edge. */
    private record Lane(Axis axis, long from, long to) {}

    private final Piece sheet;
    private final List<Piece> inCuttingOrder;
    private final Map<Lane, NavigableMap<Long, Piece>> uncut = new HashMap<>();

    public PieceTree(List<Cut> cuts, Rect trimmedSheet, long kerf) {
        sheet = requireNonNull(add(trimmedSheet, null));
        inCuttingOrder = cuts.stream().map(cut -> make(cut, kerf)).toList();
    }

    public Piece sheet() {
        return sheet;
    }

    /** The pieces that are cut, in the saw's order. */
    public List<Piece> inCuttingOrder() {
        return inCuttingOrder;
    }

    public Piece pieceOf(Part part) {
        Piece piece = sheet;
        while (piece.cut != null) {
            piece = halfWith(part, piece);
        }
        return piece;
    }

    /** The outlines of the pieces that are cut no further. */
    public Stream<Rect> finished() {
        return Stream.concat(
                        Stream.of(sheet), inCuttingOrder.stream().flatMap(piece -> Stream.of(piece.near, piece.far)))
                .filter(piece -> piece != null && piece.cut == null)
                .map(piece -> requireNonNull(piece).rect);
    }

    /** The piece whose cut frees a part; nothing if the part is the whole sheet. */
    public Optional<Piece> parentOf(Part part) {
        Piece parent = null;
        for (Piece piece = sheet; piece.cut != null; piece = halfWith(part, piece)) {
            parent = piece;
        }
        return Optional.ofNullable(parent);
    }

    public static Piece halfWith(Part part, Piece piece) {
        Cut cut = requireNonNull(piece.cut);
        return requireNonNull(part.bounds().start(cut.axis()) < cut.at() ? piece.near : piece.far);
    }

    List<Part> lowSideFirst(List<Part> parts) {
        Map<Piece, List<Part>> held = parts.stream().collect(Collectors.groupingBy(this::pieceOf));
        List<Part> inOrder = new ArrayList<>();
        Deque<Piece> waiting = new ArrayDeque<>(List.of(sheet));
        while (!waiting.isEmpty()) {
            Piece piece = waiting.pop();
            inOrder.addAll(held.getOrDefault(piece, List.of()));
            Stream.of(piece.far, piece.near).filter(Objects::nonNull).forEach(waiting::push);
        }
        return inOrder;
    }

    /** How many pieces, the sheet aside, are next cut across the cut that made them. */
    int turns() {
        return (int) inCuttingOrder.stream()
                .filter(piece -> piece.madeOn != null
                        && piece.madeOn != requireNonNull(piece.cut).axis())
                .count();
    }

    private Piece make(Cut cut, long kerf) {
        Axis axis = cut.axis();
        Piece piece = requireNonNull(lane(axis, cut.from(), cut.to()).lowerEntry(cut.at() + kerf))
                .getValue();
        for (Axis each : Axis.values()) {
            lane(each, piece.rect.start(each.other()), piece.rect.end(each.other()))
                    .remove(piece.rect.start(each));
        }
        piece.cut = cut;
        piece.near = add(piece.rect.between(axis, piece.rect.start(axis), cut.at()), axis);
        piece.far = add(piece.rect.between(axis, cut.at() + kerf, piece.rect.end(axis)), axis);
        return piece;
    }

    private @Nullable Piece add(Rect rect, @Nullable Axis madeOn) {
        if (rect.isEmpty()) {
            return null;
        }
        Piece piece = new Piece(rect, madeOn);
        for (Axis axis : Axis.values()) {
            lane(axis, rect.start(axis.other()), rect.end(axis.other())).put(rect.start(axis), piece);
        }
        return piece;
    }

    private NavigableMap<Long, Piece> lane(Axis axis, long from, long to) {
        return uncut.computeIfAbsent(new Lane(axis, from, to), lane -> new TreeMap<>());
    }
}
