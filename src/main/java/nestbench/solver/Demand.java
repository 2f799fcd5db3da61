package nestbench.solver;

import java.math.BigDecimal;
import nestbench.model.Axis;
import nestbench.model.Item;

/**
 * An item in whole numbers, grown by one kerf each way.
 *
 * @param turns whether turning it is allowed and makes a difference
 * @param quantity exactly this many in an order, at most this many in a fill
 * @param gain what placing one is worth: its true area in an order, its value in a fill
 */
public record Demand(Item item, long length, long width, boolean turns, int quantity, BigDecimal gain) {
    public long along(Axis axis, boolean turned) {
        return (axis == Axis.X) == turned ? width : length;
    }

    /** The room that one takes. */
    public double area() {
        return (double) length * width;
    }

    public boolean fits(long roomLength, long roomWidth) {
        return (length <= roomLength && width <= roomWidth) || (turns && width <= roomLength && length <= roomWidth);
    }

    public boolean fits(Supply supply) {
        return fits(supply.length(), supply.width());
    }
}
