package nestbench.model.cutting;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Stock;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.PieceTree;
import nestbench.model.rules.Rules;

/** The pieces that a sound layout's cuts make of its sheet, for whoever is to change it. */
public final class LayoutPieces {
    /** A piece from which others are cut one after another, along an axis. */
    public record Row(Rect rect, Axis axis) {}

    private final Layout layout;
    private final Rules rules;
    private final PieceTree tree;

    public LayoutPieces(Layout layout, Stock stock, Rules rules) {
        this.layout = layout;
        this.rules = rules;
        tree = new PieceTree(layout.cuts(), stock.usable(rules), rules.kerf());
    }

    /** Each finished piece with the one rectangle or the circles that it yields, in the layout's order. */
    public Map<Rect, List<Part>> withParts() {
        return layout.parts().stream()
                .collect(Collectors.groupingBy(
                        part -> tree.pieceOf(part).rect(), LinkedHashMap::new, Collectors.toList()));
    }

    /** The finished pieces with no part. */
    public List<Rect> leftovers() {
        Set<Rect> used = withParts().keySet();
        return tree.finished().filter(piece -> !used.contains(piece)).toList();
    }

    /** The sheet and its strips, each before those within it. */
    public List<Row> rows() {
        return tree.inCuttingOrder().stream()
                .filter(piece -> piece.madeOn() != requireNonNull(piece.cut()).axis())
                .map(piece -> new Row(piece.rect(), requireNonNull(piece.cut()).axis()))
                .toList();
    }

    /** With only these of its parts, and only the cuts that those still need. */
    public Layout keeping(List<Part> parts) {
        Set<Cut> needed = new HashSet<>();
        for (Part part : parts) {
            for (PieceTree.Piece piece = tree.sheet(); piece.cut() != null; piece = PieceTree.halfWith(part, piece)) {
                needed.add(piece.cut());
            }
        }
        List<Cut> cuts = layout.cuts().stream().filter(needed::contains).toList();
        PieceTree fewer = new PieceTree(cuts, tree.sheet().rect(), rules.kerf());
        Set<Rect> used = parts.stream().map(part -> fewer.pieceOf(part).rect()).collect(Collectors.toSet());
        return new Layout(
                layout.stock(),
                layout.count(),
                parts,
                cuts,
                fewer.finished()
                        .filter(piece -> !used.contains(piece) && rules.keeps(piece))
                        .toList(),
                List.of());
    }
}
