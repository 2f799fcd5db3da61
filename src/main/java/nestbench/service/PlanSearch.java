package nestbench.service;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Unplaced;

/**
 * What a plan holds that answers to some text: a scanned label, an offcut's id, an item's number, or words of a name, a size, an
 * order, a rack, a set or a material.
 *
 * @param layouts their indexes
 * @param remark a sentence on why there is nothing, or less than was asked for; usually empty
 */
public record PlanSearch(Set<String> items, NavigableSet<Integer> layouts, String remark) {
    private static final Pattern PART_LABEL = Pattern.compile("([\\w.]{6,})/(\\d{1,9})/(.+)");
    private static final Pattern OFFCUT_LABEL =
            Pattern.compile("([A-Z\\d]{6}(?:\\.\\w+)?)-(\\d{1,9})-\\d+", Pattern.CASE_INSENSITIVE);

    private static final Pattern TIMES = Pattern.compile("×|(?<=\\d) ?[x*] ?(?=\\d)");

    public static PlanSearch of(Plan plan, String typed) {
        String text = typed.strip();
        Matcher part = PART_LABEL.matcher(text);
        Matcher offcut = OFFCUT_LABEL.matcher(text);
        if (part.matches()) {
            return ofLabel(plan, part, Set.of(part.group(3)));
        }
        if (offcut.matches() && offcut.group(1).equalsIgnoreCase(plan.id())) {
            return ofLabel(plan, offcut, Set.of());
        }
        Set<String> items = itemsFor(plan.job(), text);
        NavigableSet<Integer> layouts = layoutsWith(plan, items);
        IntStream.range(0, plan.layouts().size())
                .filter(index -> plan.layouts().get(index).stock().equalsIgnoreCase(text))
                .forEach(layouts::add);
        long unplaced = plan.unplaced().stream()
                .filter(row -> items.contains(row.item()))
                .mapToLong(Unplaced::quantity)
                .sum();
        return new PlanSearch(
                items,
                layouts,
                unplaced > 0
                        ? tr("In the tray: {0}.", counted(unplaced, "{0} part", "{0} parts"))
                        : layouts.isEmpty() ? tr("No layout has such a part.") : "");
    }

    /** The layout's number means nothing in another plan, but the item's may. */
    private static PlanSearch ofLabel(Plan plan, Matcher label, Set<String> items) {
        int index = Integer.parseInt(label.group(2)) - 1;
        return label.group(1).equalsIgnoreCase(plan.id())
                        && index >= 0
                        && index < plan.layouts().size()
                ? new PlanSearch(items, new TreeSet<>(Set.of(index)), "")
                : new PlanSearch(
                        items,
                        layoutsWith(plan, items),
                        tr(
                                "This label is of plan {0}, and this is plan {1}. These layouts have an item of its number.",
                                label.group(1), plan.id()));
    }

    /** An item's own number wins over the sizes and names that hold the same figures. */
    private static Set<String> itemsFor(Job job, String text) {
        String number = text.replaceFirst("^#", "");
        if (job.items().stream().anyMatch(item -> item.id().equals(number))) {
            return Set.of(number);
        }
        List<String> words = List.of(plain(text).split(" +", 0));
        Stream<String> ofSets = job.matches().stream()
                .filter(match -> match.id().equalsIgnoreCase(text))
                .flatMap(match -> match.items().stream());
        return Stream.concat(
                        ofSets,
                        job.items().stream()
                                .filter(item -> words.stream().allMatch(wordsOf(item, job.unit())::contains))
                                .map(Item::id))
                .collect(Collectors.toSet());
    }

    private static String wordsOf(Item item, Unit unit) {
        return plain(String.join(
                " ",
                item.id(),
                item.name(),
                item.material(),
                item.order(),
                item.rack(),
                item.shape().label(unit),
                item.isCutAtAnotherSize() ? item.finish().size().label(unit) : ""));
    }

    /** So that 720x560 finds 720 × 560. */
    private static String plain(String text) {
        return TIMES.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" ");
    }

    private static NavigableSet<Integer> layoutsWith(Plan plan, Set<String> items) {
        return IntStream.range(0, plan.layouts().size())
                .filter(index ->
                        plan.layouts().get(index).parts().stream().anyMatch(part -> items.contains(part.item())))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
