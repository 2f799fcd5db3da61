package nestbench.solver.rules;

import java.util.List;
import java.util.Objects;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Rules;
import org.jspecify.annotations.Nullable;

/**
 * The one answer to whether a layout may be cut. Sizes aside, that is a matter of stages: a stage is a round of parallel
 * cuts, and only a cut with parts on both sides counts. A search that builds from the sheet down carries a {@link Stage};
 * one that builds up from the parts asks {@link #stagesFrom}.
 *
 * @param most {@link #NONE} if there is no limit
 */
public record StageLimit(int most, FirstCut firstCut) {
    /** More than any layout can use to advantage, and few enough that walking a tree cannot overflow the stack. */
    public static final int NONE = 64;

    public static StageLimit of(Rules rules) {
        return new StageLimit(Math.min(NONE, Objects.requireNonNullElse(rules.maxStages(), NONE)), rules.firstCut());
    }

    /**
     * Where a piece stands in the count.
     *
     * @param axis of the last cut above it that counted; null on a fresh sheet whose first cut may run either way
     * @param left how many more stages may follow that cut's; negative if it was itself one too many
     */
    public record Stage(@Nullable Axis axis, int left) {
        public Stage afterCutOn(Axis next) {
            return next == axis ? this : new Stage(next, left - 1);
        }

        public boolean isAllowed() {
            return left >= 0;
        }

        /** Whether cuts in the other direction may follow. */
        public boolean allowsAnother() {
            return left > 0;
        }
    }

    public boolean isLimited() {
        return most < NONE;
    }

    /** The stricter of this and another limit. */
    public StageLimit atMost(int stages) {
        return new StageLimit(Math.min(most, stages), firstCut);
    }

    /** The axes on which the first stage may cut. */
    public List<Axis> firstAxes() {
        return firstCut.axes();
    }

    /** A first stage that the rules prescribe counts even if it makes no cut. */
    public Stage ofSheet() {
        return firstCut == FirstCut.ANY
                ? new Stage(null, most)
                : new Stage(firstAxes().get(0), most - 1);
    }

    /** How many stages a layout may take if its first cut is on this axis, that cut's own included. */
    public int stagesFrom(Axis axis) {
        return ofSheet().afterCutOn(axis).left() + 1;
    }

    public boolean allows(CutTree tree) {
        return !isLimited() || allows(tree, ofSheet());
    }

    private static boolean allows(CutTree tree, Stage before) {
        if (!(tree instanceof CutTree.Split row)) {
            return true;
        }
        Stage stage = row.children().size() > 1 ? before.afterCutOn(row.axis()) : before;
        return stage.isAllowed() && row.children().stream().allMatch(child -> allows(child, stage));
    }
}
