package nestbench.service.fill;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.check.PlanChecker;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Stock;
import nestbench.model.plan.ExtraParts;
import nestbench.model.plan.Layout;
import nestbench.model.plan.LengthCharge;
import nestbench.model.plan.Plan;
import nestbench.model.plan.PlanRemark;
import nestbench.model.plan.SawTime;
import nestbench.model.plan.Summary;
import nestbench.model.plan.Unplaced;

/** Adds extras to a plan wherever they cost nothing: in its waste first, and then in its offcuts. */
public final class Extras {
    private final Plan plan;
    private final Job job;
    private final Map<String, Stock> stock;
    private final LeftoverFill filler;
    private final Map<String, List<Wanted>> wantedByMaterial = new HashMap<>();
    private final Map<String, Integer> left = new HashMap<>();
    private final List<Layout> layouts;
    private boolean heldBackByTime;

    private Extras(Plan plan) {
        this.plan = plan;
        job = plan.job();
        stock = job.stockById();
        filler = new LeftoverFill(job, LeftoverFill.QUICK);
        layouts = new ArrayList<>(plan.layouts());
        for (Map.Entry<Item, Integer> each : stillWanted(plan).entrySet()) {
            Item item = each.getKey();
            left.put(item.id(), each.getValue());
            wantedByMaterial
                    .computeIfAbsent(item.material(), absent -> new ArrayList<>())
                    .add(Wanted.part(item, item.worth()));
        }
    }

    public static boolean areWantedBy(Job job) {
        return job.items().stream().anyMatch(item -> item.extra() > 0);
    }

    public static Plan addTo(Plan plan) {
        if (!areWantedBy(plan.job())) {
            return plan;
        }
        Extras extras = new Extras(plan);
        extras.fillEveryLayout(false);
        extras.fillEveryLayout(true);
        return withLayouts(
                plan, extras.layouts, extras.heldBackByTime ? List.of(PlanRemark.EXTRAS_TAKE_TIME.with()) : List.of());
    }

    /** How many more of each item may be cut. One that has parts unplaced gets none. */
    static Map<Item, Integer> stillWanted(Plan plan) {
        ExtraParts cut = new ExtraParts(plan);
        Set<String> lacking = plan.unplaced().stream().map(Unplaced::item).collect(Collectors.toSet());
        Map<Item, Integer> wanted = new LinkedHashMap<>();
        plan.job().items().stream()
                .filter(item -> item.extra() > cut.of(item) && !lacking.contains(item.id()))
                .forEach(item -> wanted.put(item, (int) (item.extra() - cut.of(item))));
        return wanted;
    }

    /** Extras change no cost, so the bound stands. */
    static Plan withLayouts(Plan plan, List<Layout> layouts, List<String> moreNotes) {
        Summary before = plan.summary();
        List<String> notes = Stream.concat(before.notes().stream(), moreNotes.stream())
                .distinct()
                .toList();
        List<Layout> merged =
                plan.job().fixesCuttingOrder() ? Layout.mergedWhereAdjacent(layouts) : Layout.merged(layouts);
        return new Plan(
                plan.id(),
                plan.algorithm(),
                plan.seed(),
                plan.job(),
                merged,
                plan.unplaced(),
                Summary.of(plan.job(), merged, before.bound(), before.seconds(), notes));
    }

    /** Where a layout has more sheets than there are extras for, the others follow as a layout of their own, and are tried next. */
    private void fillEveryLayout(boolean useOffcuts) {
        for (int index = 0; index < layouts.size(); index++) {
            Layout layout = layouts.get(index);
            Stock itsStock = requireNonNull(stock.get(layout.stock()));
            List<Wanted> wanted = wantedByMaterial.getOrDefault(itsStock.material(), List.of());
            if (wanted.stream().noneMatch(each -> left.getOrDefault(each.id(), 0) > 0)) {
                continue;
            }
            long paidFor = LengthCharge.lastLayouts(job, layouts).contains(index)
                    ? LengthCharge.usedLength(layout, itsStock, job.rules())
                    : Long.MAX_VALUE;
            LeftoverFill.Filled filled = filler.fill(
                    layout,
                    piece -> piece.x() < paidFor
                            && (useOffcuts || !layout.offcuts().contains(piece)),
                    wanted,
                    left);
            if (!filled.added().isEmpty()) {
                putIfFree(index, filled);
            }
        }
    }

    private void putIfFree(int index, LeftoverFill.Filled filled) {
        Layout layout = layouts.get(index);
        int sheets = Math.min(layout.count(), filled.timesWithin(left));
        layouts.set(index, filled.layout().withCount(sheets));
        if (sheets < layout.count()) {
            layouts.add(index + 1, layout.withCount(layout.count() - sheets));
        }
        if (addsNoTime(layout, filled.layout())
                && (!MachineRule.RACKS.isUsedBy(job) || PlanChecker.keepsOrder(layouts, job))) {
            filled.takeFrom(left, sheets);
            return;
        }
        layouts.set(index, layout);
        if (sheets < layout.count()) {
            layouts.remove(index + 1);
        }
    }

    /** The whole plan is timed only if the one layout is no slower, since a new pattern may still add a cycle. */
    private boolean addsNoTime(Layout before, Layout after) {
        boolean free = !job.rules().pricesTime()
                || (isNoSlower(List.of(after), List.of(before)) && isNoSlower(layouts, plan.layouts()));
        heldBackByTime |= !free;
        return free;
    }

    private boolean isNoSlower(List<Layout> some, List<Layout> others) {
        return SawTime.of(job, some).seconds().compareTo(SawTime.of(job, others).seconds()) <= 0;
    }
}
