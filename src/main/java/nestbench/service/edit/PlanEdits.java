package nestbench.service.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nestbench.model.BadInputException;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;

/** The edits that need no place to be chosen; {@link Move} has the others. Each throws {@link BadInputException} with the rule that forbids it. */
public final class PlanEdits {
    private PlanEdits() {}

    /** To the tray, from every sheet of the layout. A sheet that is left empty goes. */
    public static EditResult remove(Plan plan, EditedSheet sheet, PartGroup group) {
        Optional<Layout> rest = rest(plan, sheet, group);
        return new Revision(plan)
                .replacing(sheet, rest.orElse(null), sheet.layout().count())
                .finish(rest.map(Layout::parts).orElse(List.of()), sheet.index(), null);
    }

    /** All its parts go to the tray. */
    public static EditResult clear(Plan plan, EditedSheet sheet) {
        return remove(plan, sheet, new PartGroup(sheet.blanks()));
    }

    public static EditResult turn(Plan plan, EditedSheet sheet, PartGroup group) {
        return new Move(plan, PickedParts.on(sheet, group), sheet).turned().make();
    }

    /** The last sheet of a layout becomes a layout of its own, so that it can be changed alone. */
    public static EditResult takeOneSheet(Plan plan, EditedSheet sheet) {
        return new Revision(plan)
                .replacing(sheet, sheet.layout(), 1)
                .finish(sheet.layout().parts(), sheet.index(), null);
    }

    /** What could join the plan as an empty sheet. Of a pile, that is only the sheet that lies on top. */
    public static List<Stock> spareStock(Plan plan) {
        Job job = plan.job();
        Map<Stock, Long> used = plan.stockUsed();
        Set<String> piles = new HashSet<>();
        return job.allowedStock().stream()
                .filter(stock -> used.getOrDefault(stock, 0L)
                        < (job.goal() == Goal.FILL ? Math.min(1, stock.available()) : stock.available()))
                .filter(stock ->
                        stock.isRemnant() || !MachineRule.STOCK_ORDER.isUsedBy(job) || piles.add(stock.material()))
                .filter(stock -> !stock.usable(job.rules()).isEmpty())
                .toList();
    }

    /** The layouts that a search must keep for these to be kept: where the order of cutting is fixed, also those of their material before them. */
    public static List<Layout> withThoseBefore(Plan plan, Predicate<Layout> kept) {
        Map<String, Stock> stock = plan.job().stockById();
        Set<String> materials = new HashSet<>();
        Deque<Layout> layouts = new ArrayDeque<>();
        boolean ordered = MachineRule.RACKS.isUsedBy(plan.job()) || MachineRule.STOCK_ORDER.isUsedBy(plan.job());
        for (int index = plan.layouts().size() - 1; index >= 0; index--) {
            Layout layout = plan.layouts().get(index);
            String material = requireNonNull(stock.get(layout.stock())).material();
            if (kept.test(layout) || (ordered && materials.contains(material))) {
                materials.add(material);
                layouts.addFirst(layout);
            }
        }
        return List.copyOf(layouts);
    }

    /** A sheet without a group; nothing if it is then empty. Its own cuts keep the order of coming off, so with racks they stay. */
    static Optional<Layout> rest(Plan plan, EditedSheet sheet, PartGroup group) {
        List<FinishedPiece> rest = sheet.without(group);
        if (rest.isEmpty()) {
            return Optional.empty();
        }
        LayoutMaker cutter = new LayoutMaker(plan.job(), sheet.stock());
        Stream<Layout> ways = cutter.waysForTheRest(sheet, rest);
        return Optional.of((MachineRule.RACKS.isUsedBy(plan.job()) ? ways.findFirst() : ways.min(cutter.bestFirst()))
                .orElseThrow(() -> new BadInputException(cutter.whyNot(rest))));
    }
}
