package nestbench.solver.rules;

import nestbench.model.Axis;
import nestbench.model.FirstCut;
import org.jspecify.annotations.Nullable;

/**
 * Where a piece stands in the count of stages: the last cut above it that had parts on both sides.
 *
 * @param axis of that cut; null on a fresh sheet whose first cut may run either way
 */
public record Stage(@Nullable Axis axis, int number) {
    public static Stage ofSheet(FirstCut firstCut) {
        return firstCut == FirstCut.ANY
                ? new Stage(null, 0)
                : new Stage(firstCut.axes().get(0), 1);
    }

    public Stage afterCutOn(Axis next) {
        return next == axis ? this : new Stage(next, number + 1);
    }
}
