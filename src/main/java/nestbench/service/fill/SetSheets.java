package nestbench.service.fill;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Match;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.PartRow;
import nestbench.model.plan.PlanRemark;
import nestbench.model.plan.Unplaced;
import nestbench.model.rules.RemnantPolicy;
import nestbench.solver.sets.SetBlocks;
import nestbench.words.Words;

/**
 * The first sheets of a job whose rules keep the methods from planning its sets as blocks. Each takes as many sets as it can, and
 * then other parts. They are cut first, and the method plans what remains.
 */
public final class SetSheets {
    private final Job job;
    private final Map<String, Item> items;
    private final LeftoverFill filler;
    private final Map<String, Integer> setsLeft = new HashMap<>();
    private final Map<String, Integer> partsLeft = new HashMap<>();
    private final Map<String, Integer> stockUsed = new HashMap<>();
    private final List<Layout> layouts = new ArrayList<>();

    public SetSheets(Job job) {
        this.job = job;
        items = job.itemsById();
        // A set must never be left out for want of effort.
        filler = new LeftoverFill(job, Long.MAX_VALUE);
        SetBlocks blocks = new SetBlocks(job);
        job.matches().stream()
                .collect(Collectors.groupingBy(
                        match -> match.members(items).get(0).material(), LinkedHashMap::new, Collectors.toList()))
                .forEach((material, matches) -> {
                    if (blocks.rulesFor(material).isEmpty()) {
                        plan(material, matches);
                    }
                });
    }

    public List<Layout> layouts() {
        return List.copyOf(layouts);
    }

    /** The parts of the sets that found no place. */
    public List<Unplaced> unplaced() {
        return job.matches().stream()
                .filter(match -> left(match) > 0)
                .flatMap(match -> {
                    PartRow set = PartRow.of(match, items);
                    return Unplaced.sets(
                            set,
                            left(match),
                            PlanRemark.NO_PLACE_FOR_A_SET.with(Words.inEnglish(
                                    () -> set.outline(job.rules().kerf()).label(job.unit()))))
                            .stream();
                })
                .toList();
    }

    /** The job without those sets. */
    public Job placeable() {
        Map<String, Integer> lost = Match.partsIn(job.matches().stream()
                .map(match -> match.withQuantity(left(match)))
                .toList());
        return unplaced().isEmpty()
                ? job
                : job.withItems(job.items().stream()
                                .map(item -> lost.getOrDefault(item.id(), 0) == 0
                                        ? item
                                        : item.withQuantity(item.ordered() - lost.getOrDefault(item.id(), 0)))
                                .toList())
                        .withMatches(job.matches().stream()
                                .map(match -> match.withQuantity(match.quantity() - left(match)))
                                .filter(match -> match.quantity() > 0)
                                .toList());
    }

    private int left(Match match) {
        return setsLeft.getOrDefault(match.id(), 0);
    }

    private void plan(String material, List<Match> matches) {
        List<Wanted> sets = matches.stream()
                .map(match -> Wanted.set(PartRow.of(match, items), job.rules().kerf()))
                .toList();
        matches.forEach(match -> setsLeft.put(match.id(), match.quantity()));
        Map<String, Integer> inSets = Match.partsIn(matches);
        // A part on a rack must wait its turn, which only the method knows.
        List<Item> others = job.items().stream()
                .filter(item -> item.material().equals(material) && !item.hasRack())
                .toList();
        others.forEach(item -> partsLeft.put(item.id(), item.ordered() - inSets.getOrDefault(item.id(), 0)));
        List<Wanted> parts = others.stream()
                .map(item -> Wanted.part(item, item.shape().area()))
                .toList();
        for (Optional<Sheet> next = bestSheet(material, sets, parts);
                next.isPresent();
                next = bestSheet(material, sets, parts)) {
            Sheet sheet = next.get();
            int times = Math.min(
                    spare(sheet.stock), Math.min(sheet.sets.timesWithin(setsLeft), sheet.parts.timesWithin(partsLeft)));
            sheet.sets.takeFrom(setsLeft, times);
            sheet.parts.takeFrom(partsLeft, times);
            stockUsed.merge(sheet.stock.id(), times, Integer::sum);
            layouts.add(sheet.parts.layout().withCount(times));
        }
    }

    private record Sheet(Stock stock, LeftoverFill.Filled sets, LeftoverFill.Filled parts) {
        double costOfArea() {
            return stock.price().doubleValue() / (sets.worth() + parts.worth());
        }
    }

    private Optional<Sheet> bestSheet(String material, List<Wanted> sets, List<Wanted> parts) {
        List<Sheet> sheets = new ArrayList<>();
        for (Stock stock : stockToTry(material)) {
            LeftoverFill.Filled withSets = filler.fill(Layout.empty(stock), piece -> true, sets, setsLeft);
            if (!withSets.added().isEmpty()) {
                sheets.add(new Sheet(stock, withSets, filler.fill(withSets.layout(), piece -> true, parts, partsLeft)));
            }
        }
        // Unless remnants come first, one is taken only if no sheet will do.
        boolean remnantsFirst = job.rules().remnants() == RemnantPolicy.FIRST;
        return sheets.stream()
                .min(Comparator.comparing((Sheet sheet) -> sheet.stock.isRemnant() != remnantsFirst)
                        .thenComparingDouble(Sheet::costOfArea));
    }

    private List<Stock> stockToTry(String material) {
        List<Stock> onHand = job.allowedStock().stream()
                .filter(stock -> stock.material().equals(material) && spare(stock) > 0)
                .toList();
        Optional<Stock> top =
                onHand.stream().filter(stock -> !stock.isRemnant()).findFirst();
        return onHand.stream()
                .filter(stock -> !stock.usable(job.rules()).isEmpty())
                .filter(stock ->
                        stock.isRemnant() || !MachineRule.STOCK_ORDER.isUsedBy(job) || top.equals(Optional.of(stock)))
                .toList();
    }

    private int spare(Stock stock) {
        return stock.available() - stockUsed.getOrDefault(stock.id(), 0);
    }
}
