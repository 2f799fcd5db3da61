package nestbench.model.geometry;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A round blank, punched from a sheared strip. */
public record Circle(long diameter) implements Shape {
    private static final BigDecimal QUARTER_PI = new BigDecimal(Math.PI / 4);

    @Override
    public BigDecimal area() {
        return Lengths.toDecimal(diameter)
                .pow(2)
                .multiply(QUARTER_PI)
                .setScale(2 * Lengths.PLACES, RoundingMode.HALF_EVEN);
    }

    @Override
    public String label(Unit unit) {
        return "Ø" + Lengths.label(diameter, unit);
    }
}
