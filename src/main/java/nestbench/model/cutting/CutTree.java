package nestbench.model.cutting;

import java.util.List;
import java.util.function.Consumer;
import nestbench.model.geometry.Axis;
import nestbench.model.plan.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Which parts lie beside which, with no sizes or positions: the form in which every method gives a layout.
 * {@link CutSequencer} works out the rest from the items' true sizes, so no method can get a coordinate wrong.
 */
public sealed interface CutTree {
    /** A piece that the saw does not divide further. */
    sealed interface Blank extends CutTree {
        /** An index into the list of items that goes with the tree. */
        int item();

        /** How many parts it yields. */
        int parts();

        /** Whether it lies across the sheet's length. */
        boolean turned();

        Blank lying(boolean across);
    }

    /** One rectangular part. */
    record Leaf(int item, boolean turned) implements Blank {
        @Override
        public int parts() {
            return 1;
        }

        @Override
        public Leaf lying(boolean across) {
            return new Leaf(item, across);
        }
    }

    /** A strip for the press, holding circles in staggered rows. */
    record Discs(int item, boolean turned, int rows, int parts) implements Blank {

        @Override
        public Discs lying(boolean across) {
            return new Discs(item, across, rows, parts);
        }
    }

    /**
     * Pieces in a row along an axis, parted by cuts on that axis.
     *
     * @param role what the row is in its method's terms, or null. A row with a role is cut out whole before it is divided.
     */
    record Split(Axis axis, List<CutTree> children, Zone.@Nullable Role role) implements CutTree {
        public Split {
            children = List.copyOf(children);
        }

        public Split(Axis axis, List<CutTree> children) {
            this(axis, children, null);
        }
    }

    /** The pieces in a row; a row of one is just that piece. */
    static CutTree row(Axis axis, List<CutTree> pieces) {
        return pieces.size() == 1 ? pieces.get(0) : new Split(axis, pieces);
    }

    /** The same tree, marked with a role. */
    default CutTree as(Zone.Role role) {
        return this instanceof Split split && split.role() == null
                ? new Split(split.axis(), split.children(), role)
                : new Split(Axis.X, List.of(this), role);
    }

    /** The blanks, in cutting order. */
    default void forEachBlank(Consumer<Blank> action) {
        if (this instanceof Split split) {
            split.children().forEach(child -> child.forEachBlank(action));
        } else {
            action.accept((Blank) this);
        }
    }
}
