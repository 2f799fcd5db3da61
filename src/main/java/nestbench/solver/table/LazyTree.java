package nestbench.solver.table;

import java.util.List;
import java.util.function.Supplier;
import nestbench.model.geometry.Axis;
import nestbench.model.plan.Zone;
import org.jspecify.annotations.Nullable;

/** A layout in the making: a cut tree in which some pieces are still to be looked up. */
public sealed interface LazyTree {

    /** One part, if any of its demand is left. */
    record Part(GridPart part) implements LazyTree {}

    record Row(Axis axis, List<LazyTree> pieces) implements LazyTree {}

    record Marked(Zone.Role role, LazyTree content) implements LazyTree {}

    /** Looked up only when all that comes before it has taken its parts. */
    record Later(Supplier<LazyTree> lookUp) implements LazyTree {}

    static LazyTree waste() {
        return new Row(Axis.X, List.of());
    }

    static LazyTree pair(Axis axis, LazyTree first, LazyTree second) {
        return new Row(axis, List.of(first, second));
    }

    default LazyTree as(Zone.@Nullable Role role) {
        return role == null ? this : new Marked(role, this);
    }
}
