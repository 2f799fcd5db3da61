package nestbench.service.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Unplaced;

/** Finds the parts that could be cut from a piece of waste or an offcut. */
public final class SpaceFilling {
    private static final int MOST_OFFERED = 15;
    private static final int MOST_TRIED = 60;

    /** Where a part would come from, the most wanted first. */
    public enum Source {
        TRAY,
        EXTRA,
        OTHER_SHEET
    }

    /** One thing that fits. */
    public record Choice(PickedParts held, Source source, DropOutcome.Allowed drop) {}

    private SpaceFilling() {}

    /** Of each source the largest first. A part of another sheet comes from the last that has one, which is the likeliest to be saved. */
    public static List<Choice> choices(Plan plan, EditedSheet sheet, Rect space) {
        List<Rect> room = FreeSpaces.among(sheet.blanks(), sheet, space::overlaps);
        Predicate<Size> fits = size -> room.stream().anyMatch(one -> one.size().holdsEitherWay(size));
        Map<String, Item> items = plan.job().items().stream()
                .filter(item ->
                        item.material().equals(sheet.stock().material()) && fits.test(item.blank(sheet.rules())))
                .collect(Collectors.toMap(Item::id, Function.identity(), (one, other) -> one, LinkedHashMap::new));
        return Stream.of(Source.values())
                .flatMap(source -> (switch (source) {
                            case TRAY ->
                                Tray.of(plan).stream()
                                        .filter(entry ->
                                                items.containsKey(entry.item().id()))
                                        .map(Tray.Entry::held);
                            case EXTRA -> extras(plan, items.values());
                            case OTHER_SHEET -> onOtherSheets(plan, sheet, items.keySet());
                        })
                        .filter(held -> fits.test(held.group().outline().size()))
                        .sorted(Comparator.comparingDouble(
                                held -> -held.group().outline().roughArea()))
                        .limit(MOST_TRIED)
                        .flatMap(held -> new Move(plan, held, sheet).into(space) instanceof DropOutcome.Allowed drop
                                ? Stream.of(new Choice(held, source, drop))
                                : Stream.empty()))
                .limit(MOST_OFFERED)
                .toList();
    }

    /** In a fill, every part beyond those cut is one. */
    private static Stream<PickedParts> extras(Plan plan, Collection<Item> items) {
        Map<String, Long> made = plan.partsByItem();
        Set<String> lacking = plan.unplaced().stream().map(Unplaced::item).collect(Collectors.toSet());
        return items.stream()
                .filter(item -> !lacking.contains(item.id()))
                .map(item -> new PickedParts(PartGroup.of(item, plan.job().rules()), null, (int)
                        ((long) item.most(plan.job().goal()) + item.extra() - made.getOrDefault(item.id(), 0L))))
                .filter(held -> held.copies() > 0);
    }

    private static Stream<PickedParts> onOtherSheets(Plan plan, EditedSheet sheet, Set<String> items) {
        Set<String> unseen = new HashSet<>(items);
        List<PickedParts> found = new ArrayList<>();
        for (int index = plan.layouts().size() - 1; index >= 0 && found.size() < MOST_TRIED; index--) {
            if (index != sheet.index()
                    && plan.layouts().get(index).parts().stream().anyMatch(part -> unseen.contains(part.item()))) {
                EditedSheet other = EditedSheet.of(plan, index);
                other.groups().stream()
                        .filter(group -> unseen.remove(group.parts().get(0).item()))
                        .forEach(group -> found.add(PickedParts.on(other, group)));
            }
        }
        return found.stream();
    }
}
