package nestbench.model.job;

import java.math.BigDecimal;
import java.math.RoundingMode;
import nestbench.model.ExtraFields;
import nestbench.model.geometry.Unit;
import org.jspecify.annotations.Nullable;

/**
 * An edge band.
 *
 * @param premill what the bander mills off an edge before it glues the band on
 * @param overhang how much longer than its edge each piece of band is
 * @param cost of a metre, or of a foot in an inch job
 */
public record Band(
        String id,
        long thickness,
        long premill,
        long overhang,
        @Nullable BigDecimal cost,
        ExtraFields extras) {
    private static final int PLACES_OF_A_CONVERTED_PRICE = 4;

    public Band withCost(@Nullable BigDecimal newCost) {
        return new Band(id, thickness, premill, overhang, newCost, extras);
    }

    public Band converted(Unit from, Unit to) {
        return new Band(
                id,
                from.convert(thickness, to),
                from.convert(premill, to),
                from.convert(overhang, to),
                cost == null ? null : convertedPrice(cost, from, to),
                extras);
    }

    /** The price of a metre as that of a foot, or the reverse. */
    public static BigDecimal convertedPrice(BigDecimal price, Unit from, Unit to) {
        return from.runMillimetres().compareTo(to.runMillimetres()) == 0
                ? price
                : price.multiply(to.runMillimetres())
                        .divide(from.runMillimetres(), PLACES_OF_A_CONVERTED_PRICE, RoundingMode.HALF_UP)
                        .stripTrailingZeros();
    }
}
