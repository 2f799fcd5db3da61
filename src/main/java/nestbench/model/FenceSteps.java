package nestbench.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nestbench.model.FenceStep.Result;
import nestbench.model.PieceTree.Piece;
import org.jspecify.annotations.Nullable;

/** Retells a sound layout's cuts, which are given from the sheet's corner, as settings of a fence. */
public final class FenceSteps {

    private final List<FenceStep> steps = new ArrayList<>();
    private final Map<Piece, String> items = new HashMap<>();
    private final Map<Piece, String> letterOf = new HashMap<>();
    private int letters;

    private FenceSteps() {}

    public static List<FenceStep> of(Layout layout, Rect trimmedSheet, long kerf) {
        FenceSteps teller = new FenceSteps();
        PieceTree pieces = new PieceTree(layout.cuts(), trimmedSheet, kerf);
        layout.parts().forEach(part -> teller.items.put(pieces.pieceOf(part), part.item()));
        teller.letterOf.put(pieces.sheet, teller.nextLetter());
        pieces.inCuttingOrder.forEach(teller::tell);
        return List.copyOf(teller.steps);
    }

    private void tell(Piece piece) {
        Axis axis = requireNonNull(piece.cut).axis();
        long fence = piece.cut.at() - piece.rect.start(axis);
        String letter = letterOf.getOrDefault(piece, "");
        boolean trims = !matters(piece.far);
        Piece kept = trims ? piece.near : piece.far;

        List<Result> results = new ArrayList<>();
        if (!trims && piece.near != null && matters(piece.near)) {
            String item = items.get(piece.near);
            results.add(
                    item == null
                            ? new Result(letterOf.computeIfAbsent(piece.near, near -> nextLetter()), false)
                            : new Result(item, true));
        }
        if (kept != null) {
            letterOf.put(kept, letter);
            Stream.ofNullable(items.get(kept)).forEach(item -> results.add(new Result(item, true)));
        }
        FenceStep last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        if (last != null
                && !trims
                && !last.trims()
                && last.piece().equals(letter)
                && last.axis() == axis
                && last.fence() == fence) {
            last.results().addAll(results);
            steps.set(
                    steps.size() - 1,
                    new FenceStep(letter, last.outline(), axis, fence, last.times() + 1, false, last.results()));
        } else {
            steps.add(new FenceStep(letter, piece.rect, axis, fence, 1, trims, results));
        }
    }

    private boolean matters(@Nullable Piece piece) {
        return piece != null && (piece.cut != null || items.containsKey(piece));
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
