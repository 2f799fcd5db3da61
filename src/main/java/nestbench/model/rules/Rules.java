package nestbench.model.rules;

import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import org.jspecify.annotations.Nullable;

/**
 * How the shop cuts.
 *
 * @param maxStages the most rounds of parallel cuts, or null for no limit
 * @param maxRows the most rows of circles in one strip
 * @param minOffcut the least leftover worth keeping, either way round, or null to keep none
 * @param saw null if the job does not say how long cutting takes
 * @param allowance added at each edge of a part, for grinding or routing
 */
public record Rules(
        long kerf,
        Trim trim,
        @Nullable Integer maxStages,
        FirstCut firstCut,
        long circleGap,
        int maxRows,
        @Nullable Size minOffcut,
        RemnantPolicy remnants,
        @Nullable Saw saw,
        Machine machine,
        long allowance) {
    public static final Rules DEFAULT =
            new Rules(0, Trim.NONE, null, FirstCut.ANY, 0, 3, null, RemnantPolicy.ECONOMIC, null, Machine.ANY, 0);

    public Rules withKerf(long newKerf) {
        return new Rules(
                newKerf, trim, maxStages, firstCut, circleGap, maxRows, minOffcut, remnants, saw, machine, allowance);
    }

    public Rules withTrim(Trim newTrim) {
        return new Rules(
                kerf, newTrim, maxStages, firstCut, circleGap, maxRows, minOffcut, remnants, saw, machine, allowance);
    }

    public Rules withSaw(@Nullable Saw newSaw) {
        return new Rules(
                kerf, trim, maxStages, firstCut, circleGap, maxRows, minOffcut, remnants, newSaw, machine, allowance);
    }

    public Rules withMachine(Machine newMachine) {
        return new Rules(
                kerf, trim, maxStages, firstCut, circleGap, maxRows, minOffcut, remnants, saw, newMachine, allowance);
    }

    public Rules withAllowance(long newAllowance) {
        return new Rules(
                kerf, trim, maxStages, firstCut, circleGap, maxRows, minOffcut, remnants, saw, machine, newAllowance);
    }

    public Rules withStages(@Nullable Integer most, FirstCut first) {
        return new Rules(kerf, trim, most, first, circleGap, maxRows, minOffcut, remnants, saw, machine, allowance);
    }

    public Rules withMinOffcut(@Nullable Size least) {
        return new Rules(kerf, trim, maxStages, firstCut, circleGap, maxRows, least, remnants, saw, machine, allowance);
    }

    /** Whether a leftover is worth keeping. */
    public boolean keeps(Rect leftover) {
        return !leftover.isEmpty() && minOffcut != null && leftover.size().holdsEitherWay(minOffcut);
    }

    /** Whether {@link #maxStages} limits levels, which count waste cuts too. */
    public boolean countsLevels() {
        return maxStages != null && machine.trimming() != Trimming.ANY;
    }

    /** Whether no cut at all may follow the last stage, so that its parts must be as wide as their strips. */
    public boolean forbidsTrimming() {
        return countsLevels() && machine.trimming() == Trimming.NONE;
    }

    /** The saw by which plans are timed. */
    public Saw timing() {
        return saw == null ? Saw.USUAL : saw;
    }

    /** Whether the saw's time is part of what a plan costs. */
    public boolean pricesTime() {
        return timing().rate().signum() > 0;
    }
}
