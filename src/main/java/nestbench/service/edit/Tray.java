package nestbench.service.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import nestbench.model.figures.SetPlaces;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.plan.Layout;
import nestbench.model.plan.PartRow;
import nestbench.model.plan.Plan;
import nestbench.model.plan.PlanRemark;
import nestbench.model.plan.Unplaced;

/** What a plan has yet to place, as things to pick up. */
public final class Tray {
    /**
     * Equal parts, or equal sets.
     *
     * @param item the first, for a set
     * @param reason why they are not placed
     */
    public record Entry(PickedParts held, Item item, String reason) {}

    private Tray() {}

    public static List<Entry> of(Plan plan) {
        if (plan.unplaced().isEmpty()) {
            return List.of();
        }
        Job job = plan.job();
        Map<String, Item> items = job.itemsById();
        Map<String, String> reasons = plan.unplaced().stream()
                .collect(Collectors.toMap(Unplaced::item, Unplaced::reason, (first, later) -> later));
        List<Match> sets = setsLacking(job, plan.layouts());
        List<Entry> entries = new ArrayList<>();
        sets.forEach(set -> entries.add(new Entry(
                new PickedParts(PartGroup.of(PartRow.of(set, items), job.rules().kerf()), null, set.quantity()),
                set.members(items).get(0),
                reasons.getOrDefault(set.items().get(0), ""))));
        Map<String, Integer> inSets = Match.partsIn(sets);
        plan.unplaced().stream()
                .collect(Collectors.groupingBy(
                        Unplaced::item, LinkedHashMap::new, Collectors.summingInt(Unplaced::quantity)))
                .forEach((id, parts) -> {
                    Item item = requireNonNull(items.get(id));
                    int alone = parts - inSets.getOrDefault(id, 0);
                    if (alone > 0) {
                        entries.add(new Entry(
                                new PickedParts(PartGroup.of(item, job.rules()), null, alone),
                                item,
                                reasons.getOrDefault(id, "")));
                    }
                });
        return entries;
    }

    /** An item keeps its reason for as long as no more of it is unplaced than before. */
    static List<Unplaced> unplaced(Plan before, Job job, List<Layout> layouts) {
        if (job.goal() == Goal.FILL) {
            return List.of();
        }
        Map<String, Integer> alone = new HashMap<>();
        layouts.forEach(layout -> layout.parts().stream()
                .filter(part -> part.match().isEmpty())
                .forEach(part -> alone.merge(part.item(), layout.count(), Integer::sum)));
        Map<String, Integer> inSets = Match.partsIn(job.matches());
        Map<String, Integer> inSetsLacking = Match.partsIn(setsLacking(job, layouts));
        Map<String, Unplaced> earlier = before.unplaced().stream()
                .collect(Collectors.toMap(
                        Unplaced::item,
                        Function.identity(),
                        (one, other) -> new Unplaced(one.item(), one.quantity() + other.quantity(), other.reason())));
        List<Unplaced> unplaced = new ArrayList<>();
        for (Item item : job.items()) {
            int left =
                    Math.max(0, item.ordered() - inSets.getOrDefault(item.id(), 0) - alone.getOrDefault(item.id(), 0))
                            + inSetsLacking.getOrDefault(item.id(), 0);
            Unplaced was = earlier.get(item.id());
            if (left > 0) {
                unplaced.add(new Unplaced(
                        item.id(),
                        left,
                        was != null && left <= was.quantity() ? was.reason() : PlanRemark.IN_THE_TRAY.with()));
            }
        }
        return unplaced;
    }

    private static List<Match> setsLacking(Job job, List<Layout> layouts) {
        Map<String, Long> cut = SetPlaces.setsCut(job.matches(), layouts);
        return job.matches().stream()
                .map(match -> match.withQuantity((int) (match.quantity() - cut.getOrDefault(match.id(), 0L))))
                .filter(match -> match.quantity() > 0)
                .toList();
    }
}
