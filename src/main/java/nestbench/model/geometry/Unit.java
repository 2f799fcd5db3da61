package nestbench.model.geometry;

import static nestbench.words.Words.trAs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.LongStream;

/** The unit in which all of a job's sizes are given. */
public enum Unit {
    MM("mm", "1"),
    CM("cm", "10"),
    IN("in", "25.4");

    private static final long HUNDRED_METRES = 100_000 * Lengths.ONE;

    private final String symbol;
    private final BigDecimal millimetres;
    private final long longest;

    Unit(String symbol, String millimetres) {
        this.symbol = symbol;
        this.millimetres = new BigDecimal(millimetres);
        longest = (long) (HUNDRED_METRES / this.millimetres.doubleValue());
    }

    public BigDecimal millimetres() {
        return millimetres;
    }

    /** The same length in another unit, to the nearest millionth. */
    public long convert(long length, Unit other) {
        return BigDecimal.valueOf(length)
                .multiply(millimetres)
                .divide(other.millimetres, 0, RoundingMode.HALF_UP)
                .longValueExact();
    }

    /** The steps to which a fence is commonly set, the coarsest first. */
    public LongStream fenceSteps() {
        return (switch (this) {
                    case MM -> LongStream.of(1, 2, 10, 100);
                    case CM -> LongStream.of(10, 20, 100, 1000);
                    case IN -> LongStream.of(16, 32, 64, 1000);
                })
                .map(toAUnit -> Lengths.ONE / toAUnit);
    }

    /** As files and flags have it. */
    public String symbol() {
        return symbol;
    }

    /** The symbol as people read it. */
    public String label() {
        return switch (this) {
            case MM -> trAs("unit", "mm");
            case CM -> trAs("unit", "cm");
            case IN -> trAs("unit", "in");
        };
    }

    /** The length in which edge band is sold: a foot where sizes are in inches, and otherwise a metre. */
    public BigDecimal runMillimetres() {
        return new BigDecimal(this == IN ? "304.8" : "1000");
    }

    /** In square feet where sizes are in inches, and otherwise in square metres. */
    public BigDecimal pricedArea(Size size) {
        return size.area().multiply(millimetres.pow(2)).divide(runMillimetres().pow(2), MathContext.DECIMAL128);
    }

    public String runLabel() {
        return this == IN ? trAs("unit", "ft") : trAs("unit", "m");
    }

    /** The longest length that a job may hold. */
    public long longest() {
        return longest;
    }
}
