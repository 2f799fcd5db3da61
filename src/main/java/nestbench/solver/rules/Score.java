package nestbench.solver.rules;

import java.math.BigDecimal;
import java.util.Comparator;

/**
 * How good a solution is, with its fields in order of weight. The lesser score is the better.
 *
 * @param gain part area placed in an order, value in a fill
 * @param gainOnRemnants zero unless remnants come first
 * @param remnantArea zero if remnants come first
 */
public record Score(
        BigDecimal gain,
        BigDecimal gainOnRemnants,
        BigDecimal cost,
        BigDecimal remnantArea,
        double largestLeftover,
        int layouts,
        long cuts)
        implements Comparable<Score> {

    /** Compares the material used, and leaves the tie-breaks aside. */
    public static final Comparator<Score> BY_MATERIAL = Comparator.comparing(Score::gain, Comparator.reverseOrder())
            .thenComparing(Score::gainOnRemnants, Comparator.reverseOrder())
            .thenComparing(Score::cost)
            .thenComparing(Score::remnantArea);

    private static final Comparator<Score> ORDER = BY_MATERIAL
            .thenComparingDouble(score -> -score.largestLeftover)
            .thenComparingInt(Score::layouts)
            .thenComparingLong(Score::cuts);

    @Override
    public int compareTo(Score other) {
        return ORDER.compare(this, other);
    }
}
