package nestbench.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A size of new sheet, or a remnant. The nullable fields are as the planner left them; the methods apply the defaults.
 *
 * @param trim replaces the trim of the rules
 */
public record Stock(
        Kind kind,
        String id,
        String material,
        Size size,
        @Nullable Integer quantity,
        @Nullable BigDecimal cost,
        @Nullable Trim trim,
        ExtraFields extras) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** Sheets are bought; remnants are left from earlier jobs. */
    public enum Kind {
        SHEET,
        REMNANT
    }

    public boolean isRemnant() {
        return kind == Kind.REMNANT;
    }

    /** Pieces on hand, or {@link #UNLIMITED}. */
    public int available() {
        if (quantity != null) {
            return quantity;
        }
        return isRemnant() ? 1 : UNLIMITED;
    }

    public Stock withQuantity(@Nullable Integer newQuantity) {
        return new Stock(kind, id, material, size, newQuantity, cost, trim, extras);
    }

    public BigDecimal price() {
        if (cost != null) {
            return cost;
        }
        return isRemnant() ? BigDecimal.ZERO : size.area();
    }

    /** What is left after trimming. */
    public Rect usable(Rules rules) {
        Trim usual = isRemnant() ? Trim.NONE : rules.trim();
        return (trim == null ? usual : trim).inside(size);
    }
}
