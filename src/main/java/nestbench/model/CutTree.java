package nestbench.model;

import java.util.List;

/**
 * Which parts lie beside which, with no sizes or positions: the form in which every method gives a layout.
 * {@link Saw} works out the rest from the items' true sizes, so no method can get a coordinate wrong.
 */
public sealed interface CutTree {
    /** One rectangular part. {@code item} is an index into the list of items that goes with the tree. */
    record Leaf(int item, boolean turned) implements CutTree {}

    /** Pieces in a row along an axis, parted by cuts on that axis. */
    record Split(Axis axis, List<CutTree> children) implements CutTree {
        public Split {
            children = List.copyOf(children);
        }
    }

    /** The pieces in a row; a row of one is just that piece. */
    static CutTree row(Axis axis, List<CutTree> pieces) {
        return pieces.size() == 1 ? pieces.get(0) : new Split(axis, pieces);
    }
}
