package nestbench.solver.rules;

import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.util.Optional;
import nestbench.model.Circle;
import nestbench.model.Goal;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.Shape;
import nestbench.model.Size;

/** The reasons for which methods turn jobs down, each with a method that can take the job. */
public final class Refusals {
    private Refusals() {}

    public static Optional<String> ofCircles(Job job) {
        return firstItem(job, Circle.class)
                .map(item -> tr("item {0} is a circle, not a rectangle; auto takes any shape", item.id()));
    }

    public static Optional<String> ofRectangles(Job job) {
        return firstItem(job, Size.class).map(item -> tr("item {0} is not a circle; auto takes any shape", item.id()));
    }

    /** For a method that knows nothing of values, and so takes only orders of rectangles. */
    public static Optional<String> ofAllButOrdersOfRectangles(Job job) {
        return job.goal() == Goal.FILL
                ? Optional.of(tr("it cuts whole orders, and the goal is to fill one sheet; use exact or auto"))
                : ofCircles(job);
    }

    /** For a method whose layouts may need so many stages. */
    public static Optional<String> ofStageLimit(Job job, int needed, String alternatives) {
        Integer allowed = job.rules().maxStages();
        return allowed == null || allowed >= needed
                ? Optional.empty()
                : Optional.of(tr(
                        "its layouts can take more than the {0} stages that maxStages allows; lift the limit, or use {1}",
                        allowed, tr(alternatives)));
    }

    /** For a method of rectangles whose layouts may need any number of stages. */
    public static Optional<String> ofCirclesOrAnyStageLimit(Job job) {
        return ofCircles(job).or(() -> ofStageLimit(job, StageLimit.NONE, phrase("three-stage, two-stage or auto")));
    }

    private static Optional<Item> firstItem(Job job, Class<? extends Shape> shape) {
        return job.items().stream()
                .filter(item -> item.ordered() > 0 && shape.isInstance(item.shape()))
                .findFirst();
    }
}
