package nestbench.solver.rules;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Size;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Stock;
import nestbench.model.rules.Rules;

/** The reasons for which methods turn jobs down, each with a method that can take the job. */
public final class Refusals {
    private Refusals() {}

    public static Optional<Refusal> ofCircles(Job job) {
        return firstItem(job, Circle.class)
                .map(item -> new Refusal(
                        tr("item {0} is a circle, not a rectangle", item.id()),
                        tr("item {0} is a circle, not a rectangle; auto takes any shape", item.id())));
    }

    public static Optional<Refusal> ofRectangles(Job job) {
        return firstItem(job, Size.class)
                .map(item -> new Refusal(
                        tr("item {0} is a rectangle, not a circle", item.id()),
                        tr("item {0} is not a circle; auto takes any shape", item.id())));
    }

    /** For a method that knows nothing of values, and so takes only orders of rectangles. */
    public static Optional<Refusal> ofAllButOrdersOfRectangles(Job job) {
        return job.goal() == Goal.FILL
                ? Optional.of(new Refusal(
                        tr("the goal is to fill one sheet, not to cut an order"),
                        tr("it cuts whole orders, and the goal is to fill one sheet; use exact or auto")))
                : ofCircles(job);
    }

    /**
     * For a method that knows nothing of places or of order. It counts its stages, so it needs one more cut at most to trim a part.
     *
     * @param needsNoTrimmingAfter whether it can do without even that, in so many stages
     */
    public static Optional<Refusal> ofMachineRules(Job job, IntPredicate needsNoTrimmingAfter) {
        Rules rules = job.rules();
        return MachineRule.of(job).stream()
                .filter(rule -> switch (rule) {
                    case TRIMMING ->
                        rules.forbidsTrimming() && !needsNoTrimmingAfter.test(requireNonNull(rules.maxStages()));
                    case RACKS ->
                        repeats(job.items().stream()
                                .filter(Item::hasRack)
                                .map(item -> List.of(item.material(), item.rack())));
                    case STOCK_ORDER -> repeats(job.sheets().stream().map(Stock::material));
                    case STRIPS, MIN_WASTE, DEFECTS, CHARGE -> true;
                })
                .findFirst()
                .map(rule -> new Refusal(
                        cannotKeep(rule), tr("it cannot keep the rule \"{0}\"; auto keeps every rule", rule.field())));
    }

    /** A rack or a pile of one row has no order to keep. */
    private static <T> boolean repeats(Stream<T> rows) {
        Set<T> seen = new HashSet<>();
        return rows.anyMatch(row -> !seen.add(row));
    }

    private static Optional<Item> firstItem(Job job, Class<? extends Shape> shape) {
        return job.items().stream()
                .filter(item -> item.ordered() > 0 && shape.isInstance(item.shape()))
                .findFirst();
    }

    private static String cannotKeep(MachineRule rule) {
        return switch (rule) {
            case TRIMMING -> tr("no trimming is allowed after the last stage");
            case STRIPS -> tr("the width of strips is limited");
            case MIN_WASTE -> tr("waste has a least width");
            case DEFECTS -> tr("the stock has defects to cut around");
            case RACKS -> tr("parts must come off in the order of their racks");
            case STOCK_ORDER -> tr("sheets must be taken in the order of the pile");
            case CHARGE -> tr("the last sheet is charged by length");
        };
    }
}
