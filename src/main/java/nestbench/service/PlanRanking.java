package nestbench.service;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Predicate;
import nestbench.model.Goal;
import nestbench.model.Plan;
import nestbench.model.RemnantPolicy;
import nestbench.model.Stock;

/** Which of two plans for one job is the better, by what the job asks for. Tie-breaks are left out. */
public final class PlanRanking {
    private PlanRanking() {}

    public static boolean isBetter(Plan one, Plan other) {
        if (one.job().goal() == Goal.FILL) {
            return one.summary().value().compareTo(other.summary().value()) > 0;
        }
        boolean remnantsFirst = one.job().rules().remnants() == RemnantPolicy.FIRST;
        Comparator<Plan> bestFirst = Comparator.comparing(
                        (Plan plan) -> partArea(plan, stock -> true).negate())
                .thenComparing(plan -> partArea(plan, stock -> remnantsFirst && stock.isRemnant())
                        .negate())
                .thenComparing(plan -> plan.summary().costInAll());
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
}
