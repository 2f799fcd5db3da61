package nestbench.service.solve;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.model.plan.ExtraParts;
import nestbench.model.plan.Plan;
import nestbench.model.rules.RemnantPolicy;

/** Which of two plans for one job is the better, by what the job asks for. Of the tie-breaks, only the extras count. */
public final class PlanRanking {
    private PlanRanking() {}

    public static boolean isBetter(Plan one, Plan other) {
        if (one.job().goal() == Goal.FILL) {
            return one.summary().value().compareTo(other.summary().value()) > 0;
        }
        boolean remnantsFirst = one.job().rules().remnants() == RemnantPolicy.FIRST;
        Comparator<Plan> bestFirst = Comparator.comparing((Plan plan) ->
                        ofExtras(plan, item -> item.shape().area()).subtract(partArea(plan, stock -> true)))
                .thenComparing(plan -> partArea(plan, stock -> remnantsFirst && stock.isRemnant())
                        .negate())
                .thenComparing(plan -> plan.summary().costInAll())
                .thenComparing(plan -> ofExtras(plan, Item::worth).negate());
        return bestFirst.compare(one, other) < 0;
    }

    private static BigDecimal partArea(Plan plan, Predicate<Stock> cutFrom) {
        Map<String, Stock> stock = plan.job().stockById();
        return plan.layouts().stream()
                .filter(layout -> cutFrom.test(requireNonNull(stock.get(layout.stock()))))
                .flatMap(layout -> layout.parts().stream()
                        .map(part -> part.shape().area().multiply(BigDecimal.valueOf(layout.count()))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal ofExtras(Plan plan, Function<Item, BigDecimal> figure) {
        ExtraParts extras = new ExtraParts(plan);
        return plan.job().items().stream()
                .filter(item -> extras.of(item) > 0)
                .map(item -> figure.apply(item).multiply(BigDecimal.valueOf(extras.of(item))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
