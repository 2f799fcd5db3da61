package nestbench.check;

import static java.util.Objects.requireNonNull;
import static nestbench.check.Violation.require;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.model.Goal;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.Layout;
import nestbench.model.Numbers;
import nestbench.model.Plan;
import nestbench.model.Stock;
import nestbench.model.Summary;
import nestbench.model.Unplaced;

/** Says whether a plan can be cut as written, yields exactly its job, and tells the truth in its summary. */
public final class PlanChecker {
    private static final BigDecimal CENT = new BigDecimal("0.01");
    private static final double UTILISATION_TOLERANCE = 0.0001;

    private final Plan plan;
    private final Job job;
    private final Map<String, Item> items;
    private final Map<String, Stock> allowed = new LinkedHashMap<>();
    private final Map<String, Long> used = new HashMap<>();
    private final Map<String, Long> made = new HashMap<>();

    private PlanChecker(Plan plan) {
        this.plan = plan;
        job = plan.job();
        items = job.itemsById();
        job.allowedStock().forEach(stock -> allowed.put(stock.id(), stock));
    }

    /** The first rule that the plan breaks, or nothing if it can be cut. */
    public static Optional<String> firstViolation(Plan plan) {
        PlanChecker checker = new PlanChecker(plan);
        try {
            checker.checkLayouts();
            checker.checkStockOnHand();
            checker.checkQuantities();
            checker.checkUnplaced();
            checker.checkFigures();
            checker.checkBound();
            return Optional.empty();
        } catch (Violation violation) {
            return Optional.of(requireNonNull(violation.getMessage()));
        }
    }

    private void checkLayouts() {
        IntStream.range(0, plan.layouts().size())
                .parallel()
                .mapToObj(this::violationOfLayout)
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

    private Optional<String> violationOfLayout(int index) {
        Layout layout = plan.layouts().get(index);
        try {
            Stock stock = allowed.get(layout.stock());
            if (stock == null) {
                throw new Violation("stock " + layout.stock() + " is unknown or may not be used");
            }
            LayoutCheck.check(layout, stock, items, job.rules());
            return Optional.empty();
        } catch (Violation violation) {
            return Optional.of("layout " + (index + 1) + ": " + violation.getMessage());
        }
    }

    private void checkStockOnHand() {
        for (Stock stock : allowed.values()) {
            require(
                    used(stock) <= stock.available(),
                    () -> "stock " + stock.id() + " is used " + used(stock) + " times, with " + stock.available()
                            + " on hand");
            require(job.goal() == Goal.ORDER || used(stock) <= 1, () -> "a fill job uses one sheet");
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
                        () -> "item " + item.id() + " is cut " + made(item) + " times, and at most " + most
                                + " are wanted");
            } else {
                long left = unplaced.getOrDefault(item.id(), 0L);
                require(
                        made(item) + left == item.ordered(),
                        () -> "item " + item.id() + ": " + made(item) + " cut, " + left + " unplaced, " + item.ordered()
                                + " ordered");
            }
        }
    }

    private void checkUnplaced() {
        require(job.goal() == Goal.ORDER || plan.unplaced().isEmpty(), () -> "a fill job leaves nothing unplaced");
        Map<String, List<Stock>> spare = allowed.values().stream()
                .filter(stock -> used(stock) < stock.available())
                .collect(Collectors.groupingBy(Stock::material));
        for (Unplaced row : plan.unplaced()) {
            Item item = items.get(row.item());
            if (item == null) {
                throw new Violation("unplaced item " + row.item() + " is not in the job");
            }
            require(
                    row.quantity() > 0,
                    () -> "item " + item.id() + " has " + row.quantity() + " unplaced, which is not a positive number");
            for (Stock stock : spare.getOrDefault(item.material(), List.of())) {
                require(
                        !item.fits(stock, job.rules()),
                        () -> "item " + item.id() + " is unplaced, though stock " + stock.id()
                                + " takes it and is left");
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
        same("cost", summary.cost(), overStock(Stock::price));
        same("value", summary.value(), overParts(Item::worth));
        double stockArea = overStock(stock -> stock.size().area()).doubleValue();
        double utilisation =
                stockArea == 0 ? 0 : overParts(item -> item.shape().area()).doubleValue() / stockArea;
        require(
                Math.abs(summary.utilisation() - utilisation) <= UTILISATION_TOLERANCE,
                () -> "summary.utilisation says " + summary.utilisation() + ", the layouts say " + utilisation);
    }

    private void checkBound() {
        BigDecimal bound = plan.summary().bound();
        boolean reached = false;
        if (bound != null) {
            require(plan.unplaced().isEmpty(), () -> "summary.bound must be null where parts are unplaced");
            BigDecimal gap = job.goal() == Goal.FILL
                    ? bound.subtract(overParts(Item::worth))
                    : overStock(Stock::price).subtract(bound);
            require(gap.compareTo(CENT.negate()) >= 0, () -> "summary.bound is beaten by the plan itself");
            reached = gap.compareTo(CENT) <= 0;
        }
        require(reached || !plan.summary().optimal(), () -> "summary.optimal is claimed short of the bound");
    }

    private static void same(String figure, BigDecimal stated, BigDecimal actual) {
        require(
                stated.subtract(actual).abs().compareTo(CENT) <= 0,
                () -> "summary." + figure + " says " + Numbers.plain(stated) + ", the layouts say "
                        + Numbers.plain(actual));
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
