package nestbench.model.job;

import java.math.BigDecimal;
import nestbench.model.ExtraFields;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Size;
import nestbench.model.rules.Rules;
import org.jspecify.annotations.Nullable;

/**
 * One row of an order.
 *
 * @param shape the size to cut. The job that holds the item works it out from the finish, as it does {@code rotate}
 * @param quantity null means one for an order, and no limit for a fill
 * @param rotate false keeps the item's length along the sheet's length, for its grain
 * @param value the worth of one part in a fill, or null for its area
 * @param order the customer's order that it belongs to; may be empty
 * @param rack the items of one material and rack come off in the order of their rows; empty for none
 * @param extra how many more may be cut for stock, where they add no cost
 */
public record Item(
        String id,
        String name,
        String material,
        Shape shape,
        @Nullable Integer quantity,
        boolean rotate,
        @Nullable BigDecimal value,
        Finish finish,
        String order,
        String rack,
        int extra,
        ExtraFields extras) {

    /** An item as it is entered. */
    public static Item of(
            String id,
            String name,
            String material,
            Finish finish,
            @Nullable Integer quantity,
            @Nullable BigDecimal value,
            String order,
            String rack,
            int extra,
            ExtraFields extras) {
        return new Item(
                id,
                name,
                material,
                finish.size(),
                quantity,
                !Boolean.FALSE.equals(finish.rotate()),
                value,
                finish,
                order,
                rack,
                extra,
                extras);
    }

    /** One with nothing but what a drawing shows. */
    public static Item of(String id, String name, String material, Finish finish) {
        return of(id, name, material, finish, null, null, "", "", 0, ExtraFields.NONE);
    }

    public Bands bands() {
        return finish.bands();
    }

    public boolean isCutAtAnotherSize() {
        return !shape.equals(finish.size());
    }

    /** How many parts an order asks for. */
    public int ordered() {
        return quantity == null ? 1 : quantity;
    }

    /** The most parts that a plan with this goal may cut. */
    public int most(Goal goal) {
        return quantity == null && goal == Goal.FILL ? Integer.MAX_VALUE : ordered();
    }

    public Item withQuantity(int newQuantity) {
        return new Item(id, name, material, shape, newQuantity, rotate, value, finish, order, rack, extra, extras);
    }

    public Item withId(String newId) {
        return new Item(newId, name, material, shape, quantity, rotate, value, finish, order, rack, extra, extras);
    }

    public Item withRack(String newRack) {
        return new Item(id, name, material, shape, quantity, rotate, value, finish, order, newRack, extra, extras);
    }

    public Item withOrder(String newOrder) {
        return new Item(id, name, material, shape, quantity, rotate, value, finish, newOrder, rack, extra, extras);
    }

    public Item withMaterial(String newMaterial) {
        return new Item(id, name, newMaterial, shape, quantity, rotate, value, finish, order, rack, extra, extras);
    }

    public Item withExtra(int newExtra) {
        return new Item(id, name, material, shape, quantity, rotate, value, finish, order, rack, newExtra, extras);
    }

    public Item withFinish(Finish newFinish) {
        return of(id, name, material, newFinish, quantity, value, order, rack, extra, extras);
    }

    public Item cutAs(Shape toCut, boolean turns) {
        return toCut.equals(shape) && turns == rotate
                ? this
                : new Item(id, name, material, toCut, quantity, turns, value, finish, order, rack, extra, extras);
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
