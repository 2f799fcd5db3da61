package nestbench.check;

import static java.util.Objects.requireNonNull;
import static nestbench.check.Violation.require;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.model.Numbers;
import nestbench.model.figures.SetPlaces;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Match;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import nestbench.model.plan.Unplaced;
import nestbench.model.rules.Saw;
import org.jspecify.annotations.Nullable;

/** Says whether a plan can be cut as written, yields exactly its job, and tells the truth in its summary. */
public final class PlanChecker {
    private static final BigDecimal CENT = new BigDecimal("0.01");
    private static final double UTILISATION_TOLERANCE = 0.0001;

    private final Plan plan;
    private final Job job;
    private final Map<String, Item> items;
    private final OrderCheck order;
    private final Map<String, Stock> allowed = new LinkedHashMap<>();
    private final Map<String, Long> used = new HashMap<>();
    private final Map<String, Long> made = new HashMap<>();

    private PlanChecker(Plan plan) {
        this.plan = plan;
        job = plan.job();
        items = job.itemsById();
        order = new OrderCheck(job, plan.layouts());
        job.allowedStock().forEach(stock -> allowed.put(stock.id(), stock));
    }

    /** The first rule that the plan breaks, or nothing if it can be cut. */
    public static Optional<String> firstViolation(Plan plan) {
        return firstViolation(plan, Set.of());
    }

    /** The same, where some layouts have been found sound for this job already, and are not cut again. */
    public static Optional<String> firstViolation(Plan plan, Set<Layout> sound) {
        PlanChecker checker = new PlanChecker(plan);
        try {
            checker.checkLayouts(sound);
            checker.checkStockOnHand();
            checker.order.checkPile();
            checker.order.checkRacks();
            checker.checkQuantities();
            checker.checkMatches();
            checker.checkUnplaced();
            checker.checkFigures();
            checker.checkBound(checker.checkTotalCost());
            return Optional.empty();
        } catch (Violation violation) {
            return Optional.of(requireNonNull(violation.getMessage()));
        }
    }

    /** Whether each of these layouts, taken alone, can be cut from the job's stock under its rules. */
    public static boolean canCut(List<Layout> layouts, Job job) {
        return layouts.stream().allMatch(new LayoutChecker(job)::allows);
    }

    /** Whether layouts that can be cut keep the order of the racks and the pile, if they are the first to be cut. */
    public static boolean keepsOrder(List<Layout> layouts, Job job) {
        return firstBreakOfOrder(layouts, job).isEmpty();
    }

    public static Optional<String> firstBreakOfOrder(List<Layout> layouts, Job job) {
        try {
            OrderCheck order = new OrderCheck(job, layouts);
            order.checkPile();
            order.checkRacks();
            return Optional.empty();
        } catch (Violation violation) {
            return Optional.of(requireNonNull(violation.getMessage()));
        }
    }

    /** The most stages that any layout of a sound plan takes. */
    public static int stages(Plan plan) {
        return plan.layouts().stream()
                .mapToInt(new LayoutChecker(plan.job())::check)
                .max()
                .orElse(0);
    }

    private void checkLayouts(Set<Layout> sound) {
        LayoutChecker checker = new LayoutChecker(job);
        IntStream.range(0, plan.layouts().size())
                .parallel()
                .filter(index -> !sound.contains(plan.layouts().get(index)))
                .mapToObj(index -> checker.firstViolation(plan.layouts().get(index))
                        .map(violation -> tr("layout {0}: {1}", index + 1, violation)))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(violation -> {
                    throw new Violation(violation);
                });
        for (Layout layout : plan.layouts()) {
            used.merge(layout.stock(), (long) layout.count(), Long::sum);
            layout.parts().forEach(part -> made.merge(part.item(), (long) layout.count(), Long::sum));
        }
    }

    private void checkStockOnHand() {
        for (Stock stock : allowed.values()) {
            require(
                    used(stock) <= stock.available(),
                    () -> tr(
                            "stock {0} is used {1} times, with {2} on hand",
                            stock.id(), used(stock), stock.available()));
            require(job.goal() == Goal.ORDER || used(stock) <= 1, () -> tr("a fill job uses one sheet"));
        }
    }

    private void checkQuantities() {
        Map<String, Long> unplaced = new HashMap<>();
        plan.unplaced().forEach(row -> unplaced.merge(row.item(), (long) row.quantity(), Long::sum));
        for (Item item : job.items()) {
            if (job.goal() == Goal.FILL) {
                Integer most = item.quantity();
                require(
                        most == null || made(item) <= most,
                        () -> tr("item {0} is cut {1} times, and at most {2} are wanted", item.id(), made(item), most));
            } else {
                long left = unplaced.getOrDefault(item.id(), 0L);
                long extra = made(item) + left - item.ordered();
                require(
                        extra >= 0 && extra <= (left > 0 ? 0 : item.extra()),
                        () -> tr(
                                "item {0}: {1} cut, {2} unplaced, {3} ordered",
                                item.id(), made(item), left, item.ordered()));
            }
        }
    }

    /** A set that is not cut is unplaced whole, so none of its parts may be cut alone in its place. */
    private void checkMatches() {
        Map<String, Long> cut = SetPlaces.setsCut(job.matches(), plan.layouts());
        Map<String, Long> spare = new HashMap<>();
        plan.unplaced().forEach(row -> spare.merge(row.item(), (long) row.quantity(), Long::sum));
        for (Match match : job.matches()) {
            long sets = cut.getOrDefault(match.id(), 0L);
            for (String item : match.items()) {
                require(
                        sets <= match.quantity() && spare.merge(item, sets - match.quantity(), Long::sum) >= 0,
                        () -> tr("match {0} is cut {1} times, and {2} are wanted", match.id(), sets, match.quantity()));
            }
        }
    }

    private void checkUnplaced() {
        require(job.goal() == Goal.ORDER || plan.unplaced().isEmpty(), () -> tr("a fill job leaves nothing unplaced"));
        // A rule of the machine, or the size of its set, may bar a part from stock that is large enough for it.
        // A planner may leave out any part by hand.
        boolean mayBeBarred =
                !job.matches().isEmpty() || MachineRule.of(job).stream().anyMatch(rule -> rule != MachineRule.CHARGE);
        Map<String, List<Stock>> spare = allowed.values().stream()
                .filter(stock -> !mayBeBarred && !plan.isByHand() && used(stock) < stock.available())
                .collect(Collectors.groupingBy(Stock::material));
        for (Unplaced row : plan.unplaced()) {
            Item item = items.get(row.item());
            if (item == null) {
                throw new Violation(tr("unplaced item {0} is not in the job", row.item()));
            }
            require(
                    row.quantity() > 0,
                    () -> tr("item {0} has {1} unplaced, which is not a positive number", item.id(), row.quantity()));
            for (Stock stock : spare.getOrDefault(item.material(), List.of())) {
                require(
                        !item.fits(stock, job.rules()),
                        () -> tr("item {0} is unplaced, though stock {1} takes it and is left", item.id(), stock.id()));
            }
        }
    }

    private void checkFigures() {
        Summary summary = plan.summary();
        same(
                "sheets",
                BigDecimal.valueOf(summary.sheets()),
                overStock(stock -> stock.isRemnant() ? BigDecimal.ZERO : BigDecimal.ONE));
        same(
                "remnants",
                BigDecimal.valueOf(summary.remnants()),
                overStock(stock -> stock.isRemnant() ? BigDecimal.ONE : BigDecimal.ZERO));
        same("cost", summary.cost(), cost());
        same("value", summary.value(), overParts(Item::worth));
        double stockArea = overStock(stock -> stock.size().area()).doubleValue();
        double utilisation =
                stockArea == 0 ? 0 : overParts(item -> item.shape().area()).doubleValue() / stockArea;
        require(
                Math.abs(summary.utilisation() - utilisation) <= UTILISATION_TOLERANCE,
                () -> tr("summary.utilisation says {0}, the layouts say {1}", summary.utilisation(), utilisation));
    }

    /** Returns it; with no saw, it is the stock's cost. */
    private BigDecimal checkTotalCost() {
        Saw saw = job.rules().saw();
        if (saw == null) {
            return cost();
        }
        BigDecimal seconds = SawCheck.seconds(plan.layouts(), allowed, job.rules(), saw);
        BigDecimal total = cost().add(saw.priceOf(seconds));
        same("sawSeconds", plan.summary().sawSeconds(), seconds);
        same("totalCost", plan.summary().totalCost(), total);
        return total;
    }

    private void checkBound(BigDecimal totalCost) {
        BigDecimal bound = plan.summary().bound();
        boolean reached = false;
        if (bound != null) {
            require(plan.unplaced().isEmpty(), () -> tr("summary.bound must be null where parts are unplaced"));
            BigDecimal gap =
                    job.goal() == Goal.FILL ? bound.subtract(overParts(Item::worth)) : totalCost.subtract(bound);
            require(gap.compareTo(CENT.negate()) >= 0, () -> tr("summary.bound is beaten by the plan itself"));
            reached = gap.compareTo(CENT) <= 0;
        }
        require(reached || !plan.summary().optimal(), () -> tr("summary.optimal is claimed short of the bound"));
    }

    private static void same(String figure, @Nullable BigDecimal stated, BigDecimal actual) {
        if (stated == null) {
            throw new Violation(tr("summary.{0} is missing", figure));
        }
        require(
                stated.subtract(actual).abs().compareTo(CENT) <= 0,
                () -> tr(
                        "summary.{0} says {1}, the layouts say {2}",
                        figure, Numbers.plain(stated), Numbers.plain(actual)));
    }

    private BigDecimal cost() {
        return overStock(Stock::price).subtract(order.uncharged());
    }

    private BigDecimal overStock(Function<Stock, BigDecimal> figure) {
        return allowed.values().stream()
                .map(stock -> figure.apply(stock).multiply(BigDecimal.valueOf(used(stock))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private BigDecimal overParts(Function<Item, BigDecimal> figure) {
        return job.items().stream()
                .map(item -> figure.apply(item).multiply(BigDecimal.valueOf(made(item))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private long used(Stock stock) {
        return used.getOrDefault(stock.id(), 0L);
    }

    private long made(Item item) {
        return made.getOrDefault(item.id(), 0L);
    }
}
