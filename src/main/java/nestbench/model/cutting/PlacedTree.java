package nestbench.model.cutting;

import java.util.List;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;

/**
 * A piece of a sheet at its true place, and how it is divided: the form of a layout whose positions matter. Whatever
 * lies between or beside the pieces of a row is waste.
 */
public sealed interface PlacedTree {
    Rect rect();

    /** One part. Its item is an index into the list of items that goes with the tree. */
    record Leaf(Rect rect, int item, boolean turned) implements PlacedTree {}

    /**
     * Pieces in their order along an axis, each as wide as the row.
     *
     * @param level of the cuts that part them
     */
    record Row(Rect rect, Axis axis, int level, List<PlacedTree> pieces) implements PlacedTree {
        public Row {
            pieces = List.copyOf(pieces);
        }
    }

    /** Which parts lie beside which. */
    default CutTree withoutPlaces() {
        if (this instanceof Row row) {
            return CutTree.row(
                    row.axis(),
                    row.pieces().stream().map(PlacedTree::withoutPlaces).toList());
        }
        Leaf leaf = (Leaf) this;
        return new CutTree.Leaf(leaf.item(), leaf.turned());
    }
}
