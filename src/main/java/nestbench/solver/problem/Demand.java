package nestbench.solver.problem;

import java.math.BigDecimal;
import java.util.List;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import org.jspecify.annotations.Nullable;

/**
 * The items of one shape in whole numbers, grown by one kerf each way. A circle's size is that of a strip that holds just one.
 *
 * @param items in the order of the job; the sizes lie as the first one's do
 * @param turns whether turning it is allowed and makes a difference
 * @param quantity exactly this many in an order, at most this many in a fill
 * @param gain what placing one is worth: its true area in an order, its value in a fill
 * @param punching null for a rectangle
 */
public record Demand(
        List<Item> items,
        long length,
        long width,
        boolean turns,
        int quantity,
        BigDecimal gain,
        @Nullable Punching punching) {
    /** The item that stands for them all until the labels are handed back. */
    public Item item() {
        return items.get(0);
    }

    public long along(Axis axis, boolean turned) {
        return (axis == Axis.X) == turned ? width : length;
    }

    /** The least room that one takes among others. Circles cannot lie closer than in endless staggered rows. */
    public Size footprint() {
        return punching == null
                ? new Size(length, width)
                : new Size(punching.rows().pitch(), Math.max(1, punching.rows().rowPitch() - 1));
    }

    public double area() {
        Size footprint = footprint();
        return (double) footprint.length() * footprint.width();
    }

    public boolean fits(long roomLength, long roomWidth) {
        return (length <= roomLength && width <= roomWidth) || (turns && width <= roomLength && length <= roomWidth);
    }

    public boolean fits(Supply supply) {
        return fits(supply.length(), supply.width());
    }

    public Demand withQuantity(int newQuantity) {
        return new Demand(items, length, width, turns, newQuantity, gain, punching);
    }
}
