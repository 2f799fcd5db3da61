package nestbench.solver.problem;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nestbench.model.BadInputException;
import nestbench.model.Numbers;
import nestbench.model.cutting.CircleRows;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Size;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.rules.Rules;
import nestbench.solver.rules.Costing;
import nestbench.solver.rules.StageLimit;

/**
 * Deals with kerf, trim, units, grain, materials and equal shapes, once for every method.
 *
 * <p>Parts in a row need a kerf between each two and none at the ends, so growing every part and the trimmed sheet by
 * one kerf makes the kerf vanish. Sizes are then divided by the greatest common divisor of the parts' sizes. A sheet
 * rounds down to that grid without loss, because any row of parts adds up to a multiple of it.
 */
public final class Reduction {
    /** Equal for the items of one material that can take each other's places. */
    private record Likeness(Shape shape, boolean turns, BigDecimal value, String ownId) {
        static Likeness of(Item item, Job job, boolean hasAPlaceInOrder) {
            if (!(item.shape() instanceof Size size)) {
                // A strip for the press holds one item.
                return new Likeness(item.shape(), false, BigDecimal.ZERO, item.id());
            }
            return new Likeness(
                    item.rotate() && size.length() < size.width() ? size.turned() : size,
                    item.rotate() && size.length() != size.width(),
                    job.goal() == Goal.FILL ? item.worth().stripTrailingZeros() : BigDecimal.ZERO,
                    hasAPlaceInOrder ? item.id() : "");
        }
    }

    private Reduction() {}

    /** One problem for each material that has something to place. Items that fit no stock are in none of them. */
    public static List<Problem> of(Job job) {
        Map<String, List<Stock>> stockByMaterial = job.allowedStock().stream()
                .filter(stock ->
                        stock.available() > 0 && !stock.usable(job.rules()).isEmpty())
                .collect(Collectors.groupingBy(Stock::material));
        Map<String, List<Item>> itemsByMaterial = job.items().stream()
                .filter(item -> item.ordered() > 0
                        && (job.goal() == Goal.ORDER || item.worth().signum() > 0))
                .collect(Collectors.groupingBy(Item::material, LinkedHashMap::new, Collectors.toList()));
        List<Problem> problems = new ArrayList<>();
        itemsByMaterial.forEach((material, items) -> {
            List<Stock> stock = stockByMaterial.getOrDefault(material, List.of());
            List<Item> placeable = items.stream()
                    .filter(item -> stock.stream().anyMatch(one -> item.fits(one, job.rules())))
                    .toList();
            if (!placeable.isEmpty()) {
                problems.add(reduce(job, placeable, stock));
            }
        });
        return problems;
    }

    private static Problem reduce(Job job, List<Item> items, List<Stock> stock) {
        Rules rules = job.rules();
        long grid = gridOf(items, rules);
        List<Supply> supplies =
                stock.stream().map(one -> supply(one, job, grid)).toList();
        Map<String, Long> rowsInRack =
                items.stream().filter(Item::hasRack).collect(Collectors.groupingBy(Item::rack, Collectors.counting()));
        List<Demand> demands = items.stream()
                .collect(Collectors.groupingBy(
                        item -> Likeness.of(item, job, rowsInRack.getOrDefault(item.rack(), 0L) > 1),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(alike -> demand(alike, job, grid, supplies.get(0)))
                .toList();

        Problem problem = new Problem(job, demands, supplies, StageLimit.of(rules), Costing.of(rules, stock), grid);
        if (job.goal() == Goal.FILL) {
            requireFillWithinLimit(problem);
        }
        return problem;
    }

    private static long gridOf(List<Item> items, Rules rules) {
        long grid = 0;
        for (Item item : items) {
            if (!(item.shape() instanceof Size size)) {
                // Staggered rows have no common measure.
                return 1;
            }
            grid = Numbers.gcd(Numbers.gcd(grid, size.length() + rules.kerf()), size.width() + rules.kerf());
        }
        return grid;
    }

    private static Supply supply(Stock stock, Job job, long grid) {
        Rect usable = stock.usable(job.rules());
        long kerf = job.rules().kerf();
        return new Supply(
                stock,
                (usable.length() + kerf) / grid,
                (usable.width() + kerf) / grid,
                job.goal() == Goal.FILL ? 1 : stock.available(),
                stock.price());
    }

    private static Demand demand(List<Item> alike, Job job, long grid, Supply firstSupply) {
        Item item = alike.get(0);
        Rules rules = job.rules();
        long length = (item.blank(rules).length() + rules.kerf()) / grid;
        long width = (item.blank(rules).width() + rules.kerf()) / grid;
        Punching punching = item.shape() instanceof Circle circle
                ? new Punching(CircleRows.of(circle, rules), rules.maxRows(), rules.kerf())
                : null;
        boolean order = job.goal() == Goal.ORDER;
        Demand demand = new Demand(
                alike,
                length,
                width,
                item.rotate() && length != width,
                (int) Math.min(
                        Integer.MAX_VALUE,
                        alike.stream().mapToLong(each -> each.most(job.goal())).sum()),
                order ? item.shape().area() : item.worth(),
                punching);
        double roomFor = Math.ceil(firstSupply.area() / demand.area());
        return order ? demand : demand.withQuantity((int) Math.min(roomFor, demand.quantity()));
    }

    private static void requireFillWithinLimit(Problem problem) {
        double room = problem.supply(0).area();
        double parts = 0;
        for (Demand demand : problem.demands().stream()
                .sorted(Comparator.comparingDouble(Demand::area))
                .toList()) {
            double copies = Math.min(demand.quantity(), Math.floor(room / demand.area()));
            room -= copies * demand.area();
            parts += copies;
            if (parts > Job.MOST_PARTS) {
                throw new BadInputException(tr(
                        "Item {0}, {1}, could take the sheet past {2}; give it a most quantity, or fill a smaller sheet.",
                        demand.item().id(),
                        demand.item().shape().label(),
                        counted(Job.MOST_PARTS, "{0} part", "{0} parts")));
            }
        }
    }
}
