package nestbench.solver.table;

import java.util.List;
import java.util.function.Supplier;
import nestbench.model.Axis;
import nestbench.model.Zone;
import org.jspecify.annotations.Nullable;

/** A layout in the making: a cut tree in which some pieces are still to be looked up. */
public sealed interface Sketch {

    /** One part, if any of its demand is left. */
    record Part(Tile tile) implements Sketch {}

    record Row(Axis axis, List<Sketch> pieces) implements Sketch {}

    record Marked(Zone.Role role, Sketch content) implements Sketch {}

    /** Looked up only when all that comes before it has taken its parts. */
    record Later(Supplier<Sketch> lookUp) implements Sketch {}

    static Sketch waste() {
        return new Row(Axis.X, List.of());
    }

    static Sketch pair(Axis axis, Sketch first, Sketch second) {
        return new Row(axis, List.of(first, second));
    }

    default Sketch as(Zone.@Nullable Role role) {
        return role == null ? this : new Marked(role, this);
    }
}
