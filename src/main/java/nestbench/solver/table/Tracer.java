package nestbench.solver.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import nestbench.model.CutTree;
import org.jspecify.annotations.Nullable;

/** Works a sketch out into a cut tree, taking parts from the board as it goes. */
final class Tracer {
    private final Board board;

    Tracer(Board board) {
        this.board = board;
    }

    /** Null if the sketch comes to no part. */
    @Nullable
    CutTree trace(Sketch sketch) {
        Sketch known = lookUp(sketch);
        if (known instanceof Sketch.Part part) {
            return board.take(part.tile().demand())
                    ? new CutTree.Leaf(part.tile().demand(), part.tile().turned())
                    : null;
        }
        if (known instanceof Sketch.Marked marked) {
            CutTree content = trace(marked.content());
            return content == null ? null : content.as(marked.role());
        }
        return traceRow((Sketch.Row) known);
    }

    /** A recurrence gives a row as its first piece and the rest. That is unrolled in a loop, since rows can be long. */
    private @Nullable CutTree traceRow(Sketch.Row row) {
        List<CutTree> pieces = new ArrayList<>();
        Deque<Sketch> pending = new ArrayDeque<>(row.pieces());
        while (!pending.isEmpty()) {
            Sketch next = lookUp(pending.pop());
            if (next instanceof Sketch.Row inner && inner.axis() == row.axis()) {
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

    private Sketch lookUp(Sketch sketch) {
        Sketch known = sketch;
        while (known instanceof Sketch.Later later) {
            board.requireTime();
            known = later.lookUp().get();
        }
        return known;
    }
}
