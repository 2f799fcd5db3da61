package nestbench.solver.rules;

import static nestbench.words.Words.tr;

import java.util.Optional;
import nestbench.model.Circle;
import nestbench.model.Goal;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.MachineRule;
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
                : ofCircles(job).or(() -> ofMachineRules(job));
    }

    /** For a method that knows nothing of places or of order. */
    public static Optional<String> ofMachineRules(Job job) {
        return MachineRule.of(job).stream()
                .findFirst()
                .map(rule -> tr("it cannot keep the rule \"{0}\"; auto keeps every rule", rule.field()));
    }

    private static Optional<Item> firstItem(Job job, Class<? extends Shape> shape) {
        return job.items().stream()
                .filter(item -> item.ordered() > 0 && shape.isInstance(item.shape()))
                .findFirst();
    }
}
