package nestbench.drawing.comparison;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import nestbench.words.LocalNumbers;

/** An axis from one round number to another, in round steps. */
record ChartScale(BigDecimal from, BigDecimal step, int steps) {
    private static final int ROUGHLY_STEPS = 4;

    /** It holds every value, with some room beyond the greatest, and starts at no less than zero. */
    static ChartScale around(DoubleSummaryStatistics values) {
        double span =
                values.getMax() > values.getMin() ? values.getMax() - values.getMin() : Math.max(1, values.getMax());
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(span / ROUGHLY_STEPS)));
        BigDecimal step = IntStream.of(1, 2, 5)
                .mapToObj(multiple -> power.multiply(BigDecimal.valueOf(multiple)))
                .filter(size -> size.doubleValue() >= span / ROUGHLY_STEPS)
                .findFirst()
                .orElse(power.scaleByPowerOfTen(1));
        long first = (long) Math.floor(Math.max(0, values.getMin() - span / 20) / step.doubleValue());
        long last = (long) Math.ceil((values.getMax() + span / 20) / step.doubleValue());
        return new ChartScale(step.multiply(BigDecimal.valueOf(first)), step, (int) (last - first));
    }

    /** How far along the axis a value lies, from 0 to 1. */
    double share(double value) {
        return (value - from.doubleValue()) / (step.doubleValue() * steps);
    }

    String label(int tick) {
        return LocalNumbers.decimals(
                from.add(step.multiply(BigDecimal.valueOf(tick))),
                Math.max(0, step.stripTrailingZeros().scale()));
    }
}
