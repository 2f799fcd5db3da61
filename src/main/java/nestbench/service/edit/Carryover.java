package nestbench.service.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import nestbench.check.LayoutChecker;
import nestbench.model.geometry.Size;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;

/** Carries a plan over to a job that has changed a little, so that the layouts that the change does not touch stay as they are. */
public final class Carryover {
    private static final int MOST_ADDED_TO_OLD_SHEETS = 40;
    private static final int MOST_SHEETS_TRIED = 25;

    private final Plan plan;

    private final Map<String, Item> items;

    private final LayoutChecker checker;

    /** How many more may be cut: of parts by their item, and of sets by their match. */
    private final Map<List<String>, Integer> wanted = new HashMap<>();

    private final Map<String, Integer> stockLeft = new HashMap<>();
    private final List<Layout> layouts = new ArrayList<>();

    private Carryover(Plan plan, Job job) {
        this.plan = plan;

        items = job.itemsById();
        checker = new LayoutChecker(job);
        Map<String, Integer> inSets = Match.partsIn(job.matches());
        // An item of a set that is unplaced may have no extras, so those of sets keep none.
        job.items()
                .forEach(item -> wanted.put(
                        List.of(item.id(), ""),
                        item.ordered() + (inSets.containsKey(item.id()) ? -inSets.get(item.id()) : item.extra())));
        job.matches().forEach(match -> wanted.put(List.of("", match.id()), match.quantity()));
        job.allowedStock().forEach(one -> stockLeft.put(one.id(), one.available()));
    }

    /** Whether the job has the plan's rules, and most of its items at their sizes. It is quick enough to ask at every edit. */
    public static boolean suits(Plan plan, Job job) {
        Job before = plan.job();
        if (job.goal() != Goal.ORDER
                || before.goal() != Goal.ORDER
                || job.unit() != before.unit()
                || !job.rules().equals(before.rules())
                || plan.layouts().isEmpty()) {
            return false;
        }
        Map<String, Item> now = job.itemsById();
        return 2
                        * before.items().stream()
                                .filter(item -> now.containsKey(item.id())
                                        && now.get(item.id()).shape().equals(item.shape()))
                                .count()
                >= before.items().size();
    }

    /**
     * Parts that are no longer wanted come off the last sheets that have them. New ones go where there is room, and otherwise to the tray.
     * Throws {@link BadInputException} if what is left would break the order of a rack or the pile.
     */
    public static Plan to(Job job, Plan plan) {
        Carryover carryover = new Carryover(plan, job);
        IntStream.range(0, plan.layouts().size()).forEach(carryover::keep);
        return withTrayPlaced(Revision.planOf(plan, job, carryover.layouts));
    }

    private void keep(int index) {
        EditedSheet sheet = EditedSheet.of(plan, index);
        List<PartGroup> groups =
                sheet.groups().stream().filter(this::isStillItsShape).toList();
        int sheets = Math.min(
                sheet.layout().count(), stockLeft.getOrDefault(sheet.stock().id(), 0));
        while (sheets > 0) {
            Map<List<String>, Integer> taken = new HashMap<>();
            List<Part> parts = groups.stream()
                    .filter(group -> take(group, taken))
                    .flatMap(group -> group.parts().stream())
                    .toList();
            Layout layout = parts.size() == sheet.layout().parts().size()
                    ? sheet.layout()
                    : sheet.pieces().keeping(parts);
            if (!checker.allows(layout)) {
                return;
            }
            int times = Math.min(
                    sheets,
                    taken.entrySet().stream()
                            .mapToInt(each -> wanted.getOrDefault(each.getKey(), 0) / each.getValue())
                            .min()
                            .orElseThrow());
            taken.forEach((key, count) -> wanted.merge(key, -times * count, Integer::sum));
            stockLeft.merge(layout.stock(), -times, Integer::sum);
            layouts.add(layout.withCount(times));
            sheets -= times;
        }
    }

    private boolean isStillItsShape(PartGroup group) {
        return group.parts().stream().allMatch(part -> {
            Item item = items.get(part.item());
            return item != null
                    && (item.shape().equals(part.shape())
                            || (item.rotate()
                                    && item.shape() instanceof Size size
                                    && size.turned().equals(part.shape())));
        });
    }

    private boolean take(PartGroup group, Map<List<String>, Integer> taken) {
        Part first = group.parts().get(0);
        List<String> key = first.match().isEmpty() ? List.of(first.item(), "") : List.of("", first.match());
        int count = first.match().isEmpty() ? group.parts().size() : 1;
        boolean isWanted = taken.getOrDefault(key, 0) + count <= wanted.getOrDefault(key, 0);
        if (isWanted) {
            taken.merge(key, count, Integer::sum);
        }
        return isWanted;
    }

    /** No part that lies on a sheet already is moved for them. */
    private static Plan withTrayPlaced(Plan start) {
        Plan plan = start;
        Set<PartGroup> homeless = new HashSet<>();
        for (int tried = 0; tried < MOST_ADDED_TO_OLD_SHEETS; tried++) {
            Optional<Tray.Entry> next = Tray.of(plan).stream()
                    .filter(entry -> !homeless.contains(entry.held().group()))
                    .max(Comparator.comparingDouble(
                            entry -> entry.held().group().outline().roughArea()));
            if (next.isEmpty()) {
                break;
            }
            Optional<Plan> fuller = withPlaced(plan, next.get());
            if (fuller.isEmpty()) {
                homeless.add(next.get().held().group());
            }
            plan = fuller.orElse(plan);
        }
        return plan;
    }

    /** On the emptiest sheet that takes it. */
    private static Optional<Plan> withPlaced(Plan plan, Tray.Entry entry) {
        Map<String, Stock> stock = plan.job().stockById();
        IntFunction<Stock> stockOf =
                index -> requireNonNull(stock.get(plan.layouts().get(index).stock()));
        return IntStream.range(0, plan.layouts().size())
                .boxed()
                .filter(index ->
                        stockOf.apply(index).material().equals(entry.item().material()))
                .sorted(Comparator.comparingDouble(index -> plan.layouts()
                        .get(index)
                        .utilisation(stockOf.apply(index).size())))
                .limit(MOST_SHEETS_TRIED)
                .map(index -> EditedSheet.of(plan, index))
                .map(sheet -> new Move(plan, entry.held(), sheet).into(sheet.usable()))
                .filter(DropOutcome.Allowed.class::isInstance)
                .findFirst()
                .map(drop -> drop.make().plan());
    }
}
