package nestbench.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import nestbench.model.Circle;
import nestbench.model.Goal;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.Layout;
import nestbench.model.RemnantPolicy;
import nestbench.model.Rules;
import nestbench.model.Size;
import nestbench.model.Stock;
import nestbench.model.Unplaced;

/** Lists what a plan leaves uncut, each with the reason. */
final class UnplacedParts {
    private UnplacedParts() {}

    static List<Unplaced> of(Job job, List<Layout> layouts) {
        if (job.goal() == Goal.FILL) {
            return List.of();
        }
        Map<String, Integer> made = new HashMap<>();
        layouts.forEach(
                layout -> layout.parts().forEach(part -> made.merge(part.item(), layout.count(), Integer::sum)));
        Map<String, List<Stock>> stockByMaterial = job.stock().stream().collect(Collectors.groupingBy(Stock::material));
        List<Unplaced> unplaced = new ArrayList<>();
        for (Item item : job.items()) {
            int left = item.ordered() - made.getOrDefault(item.id(), 0);
            if (left > 0) {
                unplaced.add(new Unplaced(
                        item.id(),
                        left,
                        reason(item, stockByMaterial.getOrDefault(item.material(), List.of()), job.rules())));
            }
        }
        return unplaced;
    }

    private static String reason(Item item, List<Stock> stock, Rules rules) {
        if (stock.isEmpty()) {
            return item.material().isEmpty()
                    ? "it has no material, and all the stock has one; give it a material"
                    : "there is no stock of material \"" + item.material()
                            + "\"; add a sheet of it, or check the spelling";
        }
        Predicate<Stock> allowed = one -> !one.isRemnant() || rules.remnants() != RemnantPolicy.NEVER;
        if (stock.stream().filter(allowed).anyMatch(one -> item.fits(one, rules))) {
            return "the stock that takes it has run out; add more";
        }
        if (stock.stream().anyMatch(one -> item.fits(one, rules))) {
            return "only a remnant takes it, and the rules say never to use remnants";
        }
        Size blank = item.blank(rules);
        Stock nearest = Collections.min(
                stock,
                Comparator.comparingLong(one -> excess(blank, one.usable(rules).size(), item.rotate())));
        if (nearest.usable(rules).isEmpty()) {
            return "the trim leaves nothing of " + nearest.id() + ", "
                    + nearest.size().label() + "; reduce the trim";
        }
        Size room = nearest.usable(rules).size();
        String sheet = (room.equals(nearest.size()) ? "the " : "the trimmed ")
                + (nearest.isRemnant() ? "remnant" : "sheet") + ", " + room.label();
        String gap = item.shape() instanceof Circle && rules.circleGap() > 0 ? " with its gap" : "";
        String grain = room.holds(blank.turned()) ? "; it would fit if it could be turned across the grain" : "";
        return item.shape().label() + gap + " does not fit " + sheet + grain;
    }

    private static long excess(Size blank, Size room, boolean mayTurn) {
        long asItLies = Math.max(blank.length() - room.length(), blank.width() - room.width());
        return mayTurn ? Math.min(asItLies, excess(blank.turned(), room, false)) : asItLies;
    }
}
