package nestbench.solver.assembly;

import static nestbench.words.Words.tr;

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
public final class UnplacedParts {
    private UnplacedParts() {}

    public static List<Unplaced> of(Job job, List<Layout> layouts) {
        if (job.goal() == Goal.FILL) {
            return List.of();
        }
        Map<String, Integer> made = new HashMap<>();
        layouts.forEach(
                layout -> layout.parts().forEach(part -> made.merge(part.item(), layout.count(), Integer::sum)));
        Map<String, List<Stock>> stockByMaterial = job.stock().stream().collect(Collectors.groupingBy(Stock::material));
        MachineReasons ofTheMachine = new MachineReasons(job, layouts);
        List<Unplaced> unplaced = new ArrayList<>();
        for (Item item : job.items()) {
            int left = item.ordered() - made.getOrDefault(item.id(), 0);
            if (left > 0) {
                unplaced.add(new Unplaced(
                        item.id(),
                        left,
                        ofTheMachine
                                .of(item)
                                .orElseGet(() -> reason(
                                        item, stockByMaterial.getOrDefault(item.material(), List.of()), job.rules()))));
            }
        }
        return unplaced;
    }

    private static String reason(Item item, List<Stock> stock, Rules rules) {
        if (stock.isEmpty()) {
            return item.material().isEmpty()
                    ? tr("it has no material, and all the stock has one; give it a material")
                    : tr(
                            "there is no stock of material \"{0}\"; add a sheet of it, or check the spelling",
                            item.material());
        }
        Predicate<Stock> allowed = one -> !one.isRemnant() || rules.remnants() != RemnantPolicy.NEVER;
        if (stock.stream().filter(allowed).anyMatch(one -> item.fits(one, rules))) {
            return tr("the stock that takes it has run out; add more");
        }
        if (stock.stream().anyMatch(one -> item.fits(one, rules))) {
            return tr("only a remnant takes it, and the rules say never to use remnants");
        }
        Size blank = item.blank(rules);
        Stock nearest = Collections.min(
                stock,
                Comparator.comparingLong(one -> excess(blank, one.usable(rules).size(), item.rotate())));
        if (nearest.usable(rules).isEmpty()) {
            return tr(
                    "the trim leaves nothing of {0}, {1}; reduce the trim",
                    nearest.id(), nearest.size().label());
        }
        Size room = nearest.usable(rules).size();
        String part = item.shape() instanceof Circle && rules.circleGap() > 0
                ? tr("{0} with its gap", item.shape().label())
                : item.shape().label();
        String misfit = room.equals(nearest.size())
                ? tr("{0} does not fit the sheet, {1}", part, room.label())
                : tr("{0} does not fit the trimmed sheet, {1}", part, room.label());
        return room.holds(blank.turned())
                ? tr("{0}; it would fit if it could be turned across the grain", misfit)
                : misfit;
    }

    private static long excess(Size blank, Size room, boolean mayTurn) {
        long asItLies = Math.max(blank.length() - room.length(), blank.width() - room.width());
        return mayTurn ? Math.min(asItLies, excess(blank.turned(), room, false)) : asItLies;
    }
}
