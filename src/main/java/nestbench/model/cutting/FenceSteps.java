package nestbench.model.cutting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import nestbench.model.cutting.FenceStep.Result;
import nestbench.model.geometry.Rect;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.PieceTree;
import nestbench.model.plan.PieceTree.Piece;
import org.jspecify.annotations.Nullable;

/** Retells a sound layout's cuts, which are given from the sheet's corner, as settings of a fence. */
public final class FenceSteps {

    private final List<FenceStep> steps = new ArrayList<>();
    private final Map<Piece, List<Part>> parts = new HashMap<>();
    private final Map<Piece, String> letterOf = new HashMap<>();
    private int letters;

    private FenceSteps() {}

    public static List<FenceStep> of(Layout layout, Rect trimmedSheet, long kerf) {
        FenceSteps teller = new FenceSteps();
        PieceTree pieces = new PieceTree(layout.cuts(), trimmedSheet, kerf);
        layout.parts()
                .forEach(part -> teller.parts
                        .computeIfAbsent(pieces.pieceOf(part), piece -> new ArrayList<>())
                        .add(part));
        teller.letterOf.put(pieces.sheet(), teller.nextLetter());
        pieces.inCuttingOrder().forEach(teller::tell);
        return List.copyOf(teller.steps);
    }

    private void tell(Piece piece) {
        Cut cut = requireNonNull(piece.cut());
        long fence = cut.at() - piece.rect().start(cut.axis());
        String letter = letterOf.getOrDefault(piece, "");
        boolean trims = !matters(piece.far());
        Piece kept = trims ? piece.near() : piece.far();
        FenceStep last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        if (last == null
                || trims
                || last.trims()
                || !last.piece().equals(letter)
                || last.axis() != cut.axis()
                || last.fence() != fence) {
            boolean turns = piece.madeOn() != null && piece.madeOn() != cut.axis();
            last = new FenceStep(
                    letter, piece.rect(), turns, fence, new ArrayList<>(), trims, new ArrayList<>(), new ArrayList<>());
            steps.add(last);
        }
        last.cuts().add(cut);
        for (Piece half :
                Stream.of(piece.near(), piece.far()).filter(Objects::nonNull).toList()) {
            if (half.equals(kept) && half.cut() != null) {
                letterOf.put(half, letter);
            } else {
                free(half, last);
            }
        }
    }

    private void free(Piece piece, FenceStep step) {
        List<Part> held = parts.getOrDefault(piece, List.of());
        String letter = piece.cut() == null ? "" : letterOf.computeIfAbsent(piece, fresh -> nextLetter());
        step.freed().add(new FenceStep.Freed(piece.rect(), letter, held));
        if (matters(piece)) {
            step.results()
                    .add(
                            held.isEmpty()
                                    ? new Result(letter, false)
                                    : new Result(held.get(0).item(), true));
        }
    }

    private boolean matters(@Nullable Piece piece) {
        return piece != null && (piece.cut() != null || parts.containsKey(piece));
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
