package nestbench.solver.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Size;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.PlanRemark;
import nestbench.model.plan.Unplaced;
import nestbench.model.rules.RemnantPolicy;
import nestbench.model.rules.Rules;
import nestbench.words.Words;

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
                        Words.inEnglish(() -> ofTheMachine
                                .of(item)
                                .orElseGet(() -> reason(
                                        item,
                                        stockByMaterial.getOrDefault(item.material(), List.of()),
                                        job.rules())))));
            }
        }
        return unplaced;
    }

    private static String reason(Item item, List<Stock> stock, Rules rules) {
        if (stock.isEmpty()) {
            return item.material().isEmpty()
                    ? PlanRemark.NO_MATERIAL.with()
                    : PlanRemark.NO_STOCK.with(item.material());
        }
        Predicate<Stock> allowed = one -> !one.isRemnant() || rules.remnants() != RemnantPolicy.NEVER;
        if (stock.stream().filter(allowed).anyMatch(one -> item.fits(one, rules))) {
            return PlanRemark.RUN_OUT.with();
        }
        if (stock.stream().anyMatch(one -> item.fits(one, rules))) {
            return PlanRemark.ONLY_A_REMNANT.with();
        }
        Size blank = item.blank(rules);
        Stock nearest = Collections.min(
                stock,
                Comparator.comparingLong(one -> excess(blank, one.usable(rules).size(), item.rotate())));
        if (nearest.usable(rules).isEmpty()) {
            return PlanRemark.ALL_TRIMMED.with(nearest.id(), nearest.size().label());
        }
        Size room = nearest.usable(rules).size();
        String part = item.shape() instanceof Circle && rules.circleGap() > 0
                ? PlanRemark.WITH_GAP.with(item.shape().label())
                : item.shape().label();
        String misfit = room.equals(nearest.size())
                ? PlanRemark.TOO_LARGE.with(part, room.label())
                : PlanRemark.TOO_LARGE_WHEN_TRIMMED.with(part, room.label());
        return room.holds(blank.turned()) ? PlanRemark.FITS_IF_TURNED.with(misfit) : misfit;
    }

    private static long excess(Size blank, Size room, boolean mayTurn) {
        long asItLies = Math.max(blank.length() - room.length(), blank.width() - room.width());
        return mayTurn ? Math.min(asItLies, excess(blank.turned(), room, false)) : asItLies;
    }
}
