package nestbench.service.fill;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.solver.Budget;
import nestbench.solver.Planner;
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;
import nestbench.solver.search.Termination;

/**
 * Makes room for more extras by planning one sheet again with one more of them. A plan's waste lies in many small pieces, which
 * together would often hold a part that none holds alone.
 */
public final class RoomForExtras {
    private static final SolveOptions ONE_SHEET =
            new SolveOptions(new Budget.Steps(1_500), SolveOptions.DEFAULT_SEED, 1);

    /** A sheet of more parts takes too long to plan again. */
    private static final int MOST_PARTS = 200;

    private final Solver solver;

    private final Termination termination;
    private final Job job;
    private final Map<String, Item> items;

    /** The stock and parts of the sheets that were tried, and did not fit. */
    private final Set<List<Object>> tooMuch = new HashSet<>();

    private RoomForExtras(Job job, Solver solver, Termination termination) {
        this.job = job;
        this.solver = solver;
        this.termination = termination;

        items = job.itemsById();
    }

    /** Other layouts could break an order of cutting, or take more of the saw's time at a price. */
    public static boolean canBeMadeIn(Job job) {
        return Extras.areWantedBy(job)
                && !job.fixesCuttingOrder()
                && !job.rules().pricesTime();
    }

    /** Each sheet that is planned again counts as one step. */
    public static Plan make(Plan plan, Solver solver, Termination termination) {
        RoomForExtras room = new RoomForExtras(plan.job(), solver, termination);
        Plan best = plan;
        for (Optional<Plan> next = room.withOneMore(best); next.isPresent(); next = room.withOneMore(best)) {
            best = Extras.addTo(next.get());
        }
        return best;
    }

    private Optional<Plan> withOneMore(Plan plan) {
        Map<String, Stock> stock = job.stockById();
        Map<Item, Integer> wanted = Extras.stillWanted(plan);
        for (Item extra : wanted.keySet().stream()
                .sorted(Comparator.comparing(Item::worth).reversed())
                .toList()) {
            for (int index = 0; index < plan.layouts().size() && !termination.isOver(); index++) {
                Layout layout = plan.layouts().get(index);
                Optional<Layout> fuller = planWith(extra, layout, requireNonNull(stock.get(layout.stock())));
                if (fuller.isPresent()) {
                    int sheets = Math.min(layout.count(), requireNonNull(wanted.get(extra)));
                    List<Layout> layouts = new ArrayList<>(plan.layouts());
                    layouts.set(index, fuller.get().withCount(sheets));
                    if (sheets < layout.count()) {
                        layouts.add(index + 1, layout.withCount(layout.count() - sheets));
                    }
                    return Optional.of(Extras.withLayouts(plan, layouts, List.of()));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Layout> planWith(Item extra, Layout layout, Stock stock) {
        Map<String, Integer> parts = layout.yieldPerSheet();
        parts.merge(extra.id(), 1, Integer::sum);
        if (!mayHold(extra, layout, stock) || tooMuch.contains(List.of(stock.id(), parts))) {
            return Optional.empty();
        }
        Job oneSheet = job.withMatches(List.of())
                .withStock(List.of(stock.withQuantity(1)))
                .withItems(parts.entrySet().stream()
                        .map(each -> requireNonNull(items.get(each.getKey())).withQuantity(each.getValue()))
                        .toList());
        Planner planner = new Planner(oneSheet, solver, ONE_SHEET, termination::isOver, () -> {});
        planner.search();
        termination.spend(1);
        Plan planned = planner.plan();
        if (!planned.unplaced().isEmpty()) {
            tooMuch.add(List.of(stock.id(), parts));
            return Optional.empty();
        }
        return Optional.of(planned.layouts().get(0));
    }

    /** By area, with every part grown by a kerf. A sheet with a matched set stays as it is. */
    private boolean mayHold(Item extra, Layout layout, Stock stock) {
        ToDoubleFunction<Size> grown =
                size -> (double) (size.length() + job.rules().kerf())
                        * (size.width() + job.rules().kerf());
        return extra.fits(stock, job.rules())
                && layout.parts().size() < MOST_PARTS
                && layout.parts().stream().allMatch(part -> part.match().isEmpty())
                && layout.parts().stream()
                                        .map(part -> part.bounds().size())
                                        .mapToDouble(grown)
                                        .sum()
                                + grown.applyAsDouble((Size) extra.shape())
                        <= grown.applyAsDouble(stock.usable(job.rules()).size());
    }
}
