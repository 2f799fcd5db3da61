package nestbench.model;

import org.jspecify.annotations.Nullable;

/**
 * How the shop cuts.
 *
 * @param maxStages the most rounds of parallel cuts, or null for no limit
 * @param maxRows the most rows of circles in one strip
 * @param minOffcut the least leftover worth keeping, either way round, or null to keep none
 */
public record Rules(
        long kerf,
        Trim trim,
        @Nullable Integer maxStages,
        FirstCut firstCut,
        long circleGap,
        int maxRows,
        @Nullable Size minOffcut,
        RemnantPolicy remnants) {
    public static final Rules DEFAULT = new Rules(0, Trim.NONE, null, FirstCut.ANY, 0, 3, null, RemnantPolicy.ECONOMIC);

    public Rules withKerf(long newKerf) {
        return new Rules(newKerf, trim, maxStages, firstCut, circleGap, maxRows, minOffcut, remnants);
    }
}
