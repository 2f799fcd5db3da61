package nestbench.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One row of an order.
 *
 * @param quantity null means one for an order, and no limit for a fill
 * @param rotate false keeps the item's length along the sheet's length, for its grain
 * @param value the worth of one part in a fill, or null for its area
 * @param order the customer's order that it belongs to; may be empty
 * @param rack the items of one material and rack come off in the order of their rows; empty for none
 */
public record Item(
        String id,
        String name,
        String material,
        Shape shape,
        @Nullable Integer quantity,
        boolean rotate,
        @Nullable BigDecimal value,
        Bands bands,
        String order,
        String rack,
        ExtraFields extras) {

    /** How many parts an order asks for. */
    public int ordered() {
        return quantity == null ? 1 : quantity;
    }

    /** The most parts that a plan with this goal may cut. */
    public int most(Goal goal) {
        return quantity == null && goal == Goal.FILL ? Integer.MAX_VALUE : ordered();
    }

    public Item withQuantity(int newQuantity) {
        return new Item(id, name, material, shape, newQuantity, rotate, value, bands, order, rack, extras);
    }

    public Item withId(String newId) {
        return new Item(newId, name, material, shape, quantity, rotate, value, bands, order, rack, extras);
    }

    public Item withRack(String newRack) {
        return new Item(id, name, material, shape, quantity, rotate, value, bands, order, newRack, extras);
    }

    public boolean hasRack() {
        return !rack.isEmpty();
    }

    public BigDecimal worth() {
        return value == null ? shape.area() : value;
    }

    /** The least piece that one part can be made from. */
    public Size blank(Rules rules) {
        if (shape instanceof Circle circle) {
            long side = circle.diameter() + rules.circleGap();
            return new Size(side, side);
        }
        return (Size) shape;
    }

    /** Whether one part can be cut from this stock. */
    public boolean fits(Stock stock, Rules rules) {
        Size room = stock.usable(rules).size();
        return material.equals(stock.material())
                && (rotate ? room.holdsEitherWay(blank(rules)) : room.holds(blank(rules)));
    }
}
