package nestbench.solver.rules;

import java.math.BigDecimal;
import java.util.Comparator;

/**
 * How good a solution is, tie-breaks aside, with its fields in order of weight. The lesser score is the better.
 *
 * @param gain part area placed in an order, value in a fill
 * @param gainOnRemnants zero unless remnants come first
 * @param cost of the stock, and of the saw's time if that has a price
 * @param remnantArea zero if remnants come first
 */
public record Score(BigDecimal gain, BigDecimal gainOnRemnants, BigDecimal cost, BigDecimal remnantArea)
        implements Comparable<Score> {
    private static final Comparator<Score> ORDER = Comparator.comparing(Score::gain, Comparator.reverseOrder())
            .thenComparing(Score::gainOnRemnants, Comparator.reverseOrder())
            .thenComparing(Score::cost)
            .thenComparing(Score::remnantArea);

    @Override
    public int compareTo(Score other) {
        return ORDER.compare(this, other);
    }

    public boolean isBetterThan(Score other) {
        return compareTo(other) < 0;
    }
}
