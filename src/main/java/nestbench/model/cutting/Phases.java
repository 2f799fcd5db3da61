package nestbench.model.cutting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Stock;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.PieceTree;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Rules;

/**
 * A layout as a beam saw sees it. Each phase divides a piece with parallel cuts, and the next phase cuts across those.
 * Only the pieces that lead to a part or an offcut are there; whatever lies between them is waste.
 *
 * @param first the axis along which the pieces of the first phase follow each other
 * @param sheet the trimmed sheet
 */
public record Phases(Axis first, Piece sheet) {
    /** A piece, with those that the next phase makes of it, from the low side. A part or an offcut has none. */
    public record Piece(Rect rect, List<Piece> pieces) {}

    /** The layout must be sound, and have no circles. */
    public static Phases of(Layout layout, Stock stock, Rules rules) {
        PieceTree.Piece sheet = new PieceTree(layout.cuts(), stock.usable(rules), rules.kerf()).sheet();
        Set<Rect> wanted = Stream.concat(layout.parts().stream().map(Part::bounds), layout.offcuts().stream())
                .collect(Collectors.toSet());
        Cut cut = sheet.cut();
        if (cut == null || rules.firstCut() == FirstCut.LENGTH) {
            return new Phases(Axis.Y, divided(sheet, Axis.Y, 1, wanted));
        }
        // A first stage of cross-cuts that is empty needs no phase, and no turning of the sheet.
        int level = Math.max(cut.level(), rules.firstCut() == FirstCut.WIDTH && cut.axis() == Axis.Y ? 2 : 1);
        return new Phases(cut.axis(), divided(sheet, cut.axis(), level, wanted));
    }

    private static Piece divided(PieceTree.Piece piece, Axis axis, int level, Set<Rect> wanted) {
        List<Piece> pieces = new ArrayList<>();
        Deque<PieceTree.Piece> waiting = new ArrayDeque<>(piece.cut() == null ? List.of() : List.of(piece));
        while (!waiting.isEmpty()) {
            PieceTree.Piece next = waiting.pop();
            if (next.cut() != null && next.cut().axis() == axis && next.cut().level() <= level) {
                Stream.of(next.far(), next.near()).filter(Objects::nonNull).forEach(waiting::push);
            } else {
                Piece inner = divided(next, axis.other(), level + 1, wanted);
                if (!inner.pieces.isEmpty() || wanted.contains(inner.rect)) {
                    pieces.add(inner);
                }
            }
        }
        return new Piece(piece.rect(), List.copyOf(pieces));
    }
}
