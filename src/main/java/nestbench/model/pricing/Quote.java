package nestbench.model.pricing;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.BadInputException;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.QuoteTerms;
import nestbench.model.job.Stock;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Unplaced;
import org.jspecify.annotations.Nullable;

/**
 * The price of a plan, or of one customer's order in it.
 *
 * @param order null for the whole job
 */
public record Quote(Plan plan, Shop shop, @Nullable String order, Costs costs) {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** Throws {@link BadInputException} if the plan cannot be priced. */
    public static Quote of(Plan plan, Shop shop, @Nullable String order) {
        requireQuotable(plan.job(), order);
        Costs all = Costs.of(plan, shop.moneyFor(plan.job()));
        Costs costs = order == null ? all : all.shareOf(order);
        costs.unpriced(CostLine.Kind.STOCK).stream().findFirst().ifPresent(line -> {
            throw unpriced(requireNonNull(line.stock()));
        });
        return new Quote(plan, shop, order, costs);
    }

    /** Refuses, before any search, a job of which no plan could be quoted. */
    public static void requireQuotable(Job job, @Nullable String order) {
        if (job.goal() == Goal.FILL) {
            throw new BadInputException(tr("Only an order can be quoted, and this job fills one sheet."));
        }
        if (order != null && !job.orders().contains(order)) {
            throw new BadInputException(
                    job.orders().stream().allMatch(String::isEmpty)
                            ? tr("The job has no order \"{0}\", since none of its items names one.", order)
                            : tr(
                                    "The job has no order \"{0}\"; choose from {1}.",
                                    order, String.join(", ", job.orders())));
        }
        if (!job.sheets().isEmpty()
                && job.remnants().isEmpty()
                && job.sheets().stream().allMatch(sheet -> sheet.cost() == null)) {
            throw unpriced(job.sheets().get(0));
        }
    }

    private static BadInputException unpriced(Stock sheet) {
        return new BadInputException(tr(
                "There can be no quote while sheet {0} has no price. Give it a cost, and optimize again.",
                sheet.material().isEmpty() ? sheet.id() : sheet.id() + " (" + sheet.material() + ")"));
    }

    public QuoteTerms terms() {
        return shop.termsFor(plan.job());
    }

    public BigDecimal markup() {
        return costs.money().divide(costs.total().multiply(terms().markup()), HUNDRED);
    }

    public BigDecimal net() {
        return costs.total().add(markup());
    }

    public BigDecimal tax() {
        return costs.money().divide(net().multiply(terms().tax()), HUNDRED);
    }

    public BigDecimal gross() {
        return net().add(tax());
    }

    /** The items that were ordered, whether or not the plan cuts them all. */
    public List<Item> items() {
        return plan.job().items().stream()
                .filter(item ->
                        item.ordered() > 0 && (order == null || item.order().equals(order)))
                .toList();
    }

    /** How many parts of each item the price leaves out, by the item's id. */
    public Map<String, Integer> unplaced() {
        Set<String> own = items().stream().map(Item::id).collect(Collectors.toSet());
        return plan.unplaced().stream()
                .filter(row -> own.contains(row.item()))
                .collect(Collectors.toMap(Unplaced::item, Unplaced::quantity, Integer::sum));
    }

    /** What the planner should know before sending it. */
    public List<String> warnings() {
        long lacking =
                unplaced().values().stream().mapToLong(Integer::longValue).sum();
        return Stream.concat(
                        costs.unpriced(CostLine.Kind.BAND).stream()
                                .map(line -> tr(
                                        "The band {0} has no price, so the quote charges nothing for it.",
                                        line.name())),
                        lacking == 0
                                ? Stream.empty()
                                : Stream.of(tr(
                                        "The quote leaves out {0} that the plan could not place.",
                                        counted(lacking, "{0} part", "{0} parts"))))
                .toList();
    }
}
