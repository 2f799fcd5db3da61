package nestbench.solver.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import nestbench.model.cutting.CutTree;
import org.jspecify.annotations.Nullable;

/** Works a lazy tree out into a cut tree, taking parts from the sheet as it goes. */
final class Tracer {
    private final SheetGrid sheet;

    Tracer(SheetGrid sheet) {
        this.sheet = sheet;
    }

    /** Null if the tree comes to no part. */
    @Nullable
    CutTree trace(LazyTree tree) {
        LazyTree known = lookUp(tree);
        if (known instanceof LazyTree.Part part) {
            return sheet.take(part.part().demand())
                    ? new CutTree.Leaf(part.part().demand(), part.part().turned())
                    : null;
        }
        if (known instanceof LazyTree.Marked marked) {
            CutTree content = trace(marked.content());
            return content == null ? null : content.as(marked.role());
        }
        return traceRow((LazyTree.Row) known);
    }

    /** A recurrence gives a row as its first piece and the rest. That is unrolled in a loop, since rows can be long. */
    private @Nullable CutTree traceRow(LazyTree.Row row) {
        List<CutTree> pieces = new ArrayList<>();
        Deque<LazyTree> pending = new ArrayDeque<>(row.pieces());
        while (!pending.isEmpty()) {
            LazyTree next = lookUp(pending.pop());
            if (next instanceof LazyTree.Row inner && inner.axis() == row.axis()) {
                for (int i = inner.pieces().size() - 1; i >= 0; i--) {
                    pending.push(inner.pieces().get(i));
                }
            } else {
                CutTree piece = trace(next);
                if (piece != null) {
                    pieces.add(piece);
                }
            }
        }
        if (pieces.isEmpty()) {
            return null;
        }
        // A lone layer or section keeps its row, which tells the saw which way to cut it off.
        return pieces.get(0) instanceof CutTree.Split first && first.role() != null
                ? new CutTree.Split(row.axis(), pieces)
                : CutTree.row(row.axis(), pieces);
    }

    private LazyTree lookUp(LazyTree tree) {
        LazyTree known = tree;
        while (known instanceof LazyTree.Later later) {
            sheet.requireTime();
            known = later.lookUp().get();
        }
        return known;
    }
}
