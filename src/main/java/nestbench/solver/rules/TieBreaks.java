package nestbench.solver.rules;

import java.math.BigDecimal;
import java.util.Comparator;

/**
 * What decides between solutions of one score, in order of weight. The lesser is the better.
 *
 * @param offcutClass the size of the largest offcut, in steps so coarse that a higher one is clearly larger
 * @param seconds at the saw
 */
public record TieBreaks(int offcutClass, BigDecimal seconds, int patterns) implements Comparable<TieBreaks> {
    private static final Comparator<TieBreaks> ORDER = Comparator.<TieBreaks>comparingInt(ties -> -ties.offcutClass)
            .thenComparing(TieBreaks::seconds)
            .thenComparingInt(TieBreaks::patterns);

    @Override
    public int compareTo(TieBreaks other) {
        return ORDER.compare(this, other);
    }
}
