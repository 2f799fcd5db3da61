package nestbench.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import nestbench.model.FenceStep.Result;
import org.jspecify.annotations.Nullable;

/** Retells a sound layout's cuts, which are given from the sheet's corner, as settings of a fence. */
public final class FenceSteps {
    private record Lane(Axis axis, long from, long to) {}

    private static final class Piece {
        final Rect rect;

        @Nullable
        Cut cut;

        @Nullable
        Piece near;

        @Nullable
        Piece far;

        @Nullable
        String item;

        String letter = "";

        Piece(Rect rect) {
            this.rect = rect;
        }

        boolean matters() {
            return cut != null || item != null;
        }
    }

    private final Map<Lane, NavigableMap<Long, Piece>> uncut = new HashMap<>();
    private final List<FenceStep> steps = new ArrayList<>();
    private int letters;

    private FenceSteps() {}

    public static List<FenceStep> of(Layout layout, Rect trimmedSheet, long kerf) {
        FenceSteps teller = new FenceSteps();
        Piece sheet = requireNonNull(teller.shelve(trimmedSheet));
        List<Piece> inOrder =
                layout.cuts().stream().map(cut -> teller.make(cut, kerf)).toList();
        layout.parts().forEach(part -> pieceOf(part, sheet).item = part.item());
        sheet.letter = teller.nextLetter();
        inOrder.forEach(teller::tell);
        return List.copyOf(teller.steps);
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
        piece.near = shelve(piece.rect.between(axis, piece.rect.start(axis), cut.at()));
        piece.far = shelve(piece.rect.between(axis, cut.at() + kerf, piece.rect.end(axis)));
        return piece;
    }

    private static Piece pieceOf(Part part, Piece sheet) {
        Piece piece = sheet;
        while (piece.cut != null) {
            piece = requireNonNull(part.bounds().start(piece.cut.axis()) < piece.cut.at() ? piece.near : piece.far);
        }
        return piece;
    }

    private void tell(Piece piece) {
        Axis axis = requireNonNull(piece.cut).axis();
        long fence = piece.cut.at() - piece.rect.start(axis);
        boolean trims = piece.far == null || !piece.far.matters();
        Piece kept = trims ? piece.near : piece.far;
        List<Result> results = new ArrayList<>();
        if (!trims && piece.near != null && piece.near.matters()) {
            piece.near.letter = piece.near.item == null ? nextLetter() : "";
            results.add(
                    piece.near.item == null ? new Result(piece.near.letter, false) : new Result(piece.near.item, true));
        }
        if (kept != null) {
            kept.letter = piece.letter;
            Stream.ofNullable(kept.item).forEach(item -> results.add(new Result(item, true)));
        }
        FenceStep last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        if (last != null
                && !trims
                && !last.trims()
                && last.piece().equals(piece.letter)
                && last.axis() == axis
                && last.fence() == fence) {
            last.results().addAll(results);
            steps.set(
                    steps.size() - 1,
                    new FenceStep(piece.letter, last.outline(), axis, fence, last.times() + 1, false, last.results()));
        } else {
            steps.add(new FenceStep(piece.letter, piece.rect, axis, fence, 1, trims, results));
        }
    }

    private @Nullable Piece shelve(Rect rect) {
        if (rect.isEmpty()) {
            return null;
        }
        Piece piece = new Piece(rect);
        for (Axis axis : Axis.values()) {
            lane(axis, rect.start(axis.other()), rect.end(axis.other())).put(rect.start(axis), piece);
        }
        return piece;
    }

    private NavigableMap<Long, Piece> lane(Axis axis, long from, long to) {
        return uncut.computeIfAbsent(new Lane(axis, from, to), lane -> new TreeMap<>());
    }

    /** A to Z, then AA, as a spreadsheet names its columns. */
    private String nextLetter() {
        StringBuilder name = new StringBuilder();
        for (int number = ++letters; number > 0; number = (number - 1) / 26) {
            name.insert(0, (char) ('A' + (number - 1) % 26));
        }
        return name.toString();
    }
}
