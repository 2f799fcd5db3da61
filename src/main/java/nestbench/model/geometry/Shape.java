package nestbench.model.geometry;

import java.math.BigDecimal;

/** The outline of an item. */
public sealed interface Shape permits Size, Circle {
    /** In square units. */
    BigDecimal area();

    /** As a planner writes it, with the decimal mark of the current language: "720 × 560" or "Ø140". */
    String label(Unit unit);

    /** The same, in decimals whatever the unit. */
    default String label() {
        return label(Unit.MM);
    }
}
