package nestbench.service.solve;

import static nestbench.words.Words.tr;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nestbench.check.PlanChecker;
import nestbench.model.BadInputException;
import nestbench.model.faults.JobFaults;
import nestbench.model.figures.SetPlaces;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;

/** Layouts that the planner wants kept as they are, while the rest of the order is planned again. */
final class Pins {
    private final Job job;
    private final List<Layout> pinned;
    private final Job rest;

    /** Throws {@link BadInputException} if the job has changed so that the layouts no longer belong to it. */
    Pins(Job job, List<Layout> pinned) {
        this.job = job;
        this.pinned = pinned;
        Map<String, Integer> made = new HashMap<>();
        Map<String, Integer> used = new HashMap<>();
        for (Layout layout : pinned) {
            used.merge(layout.stock(), layout.count(), Integer::sum);
            layout.parts().forEach(part -> made.merge(part.item(), layout.count(), Integer::sum));
        }
        UnaryOperator<Stock> lessUsed = stock ->
                stock.isUnlimited() ? stock : stock.withQuantity(stock.available() - used.getOrDefault(stock.id(), 0));
        Map<String, Long> sets = SetPlaces.setsCut(job.matches(), pinned);
        List<Match> setsLeft = job.matches().stream()
                .map(match -> match.withQuantity((int) (match.quantity() - sets.getOrDefault(match.id(), 0L))))
                .filter(match -> match.quantity() != 0)
                .toList();
        Map<String, Integer> inSetsLeft = Match.partsIn(setsLeft);
        rest = pinned.isEmpty()
                ? job
                : job.withRows(
                                job.sheets().stream().map(lessUsed).toList(),
                                job.remnants().stream().map(lessUsed).toList(),
                                job.items().stream()
                                        .map(item -> less(
                                                item,
                                                made.getOrDefault(item.id(), 0),
                                                inSetsLeft.getOrDefault(item.id(), 0)))
                                        .toList())
                        .withMatches(setsLeft);
        if (!pinned.isEmpty()
                && (job.goal() == Goal.FILL || !JobFaults.of(rest).isEmpty() || !PlanChecker.canCut(pinned, job))) {
            throw new BadInputException(
                    tr(
                            "The pinned layouts no longer suit the job: its sizes, quantities, stock or rules have changed. Unpin them, or undo the change."));
        }
        if (!pinned.isEmpty() && (!PlanChecker.keepsOrder(pinned, job) || passesAPartOfARack(made))) {
            throw new BadInputException(
                    tr(
                            "Pinned layouts are cut first, and these would break the order of a rack or of the pile. Pin the layouts before them too, or unpin them."));
        }
    }

    /** Parts beyond those that were ordered are extras. The sets that are still to be cut keep theirs. */
    private static Item less(Item item, int made, int inSetsLeft) {
        int quantity = Math.max(inSetsLeft, item.ordered() - made);
        return item.withQuantity(quantity).withExtra(item.extra() - (made + quantity - item.ordered()));
    }

    private boolean passesAPartOfARack(Map<String, Integer> made) {
        Set<List<String>> unfinished = new HashSet<>();
        for (Item item : job.items().stream().filter(Item::hasRack).toList()) {
            List<String> rack = List.of(item.material(), item.rack());
            int cut = made.getOrDefault(item.id(), 0);
            if (cut > 0 && unfinished.contains(rack)) {
                return true;
            }
            if (cut < item.ordered() && job.allowedStock().stream().anyMatch(stock -> item.fits(stock, job.rules()))) {
                unfinished.add(rack);
            }
        }
        return false;
    }

    /** The job without the parts and stock that the pinned layouts account for. */
    Job rest() {
        return rest;
    }

    /** A plan for the rest, as a plan for the whole job. The rest's bound does not hold for that, so it is dropped. */
    Plan addTo(Plan plan) {
        if (pinned.isEmpty()) {
            return plan;
        }
        List<Layout> all =
                Stream.concat(pinned.stream(), plan.layouts().stream()).toList();
        List<Layout> layouts = job.fixesCuttingOrder() ? Layout.mergedWhereAdjacent(all) : Layout.merged(all);
        return new Plan(
                plan.id(),
                plan.algorithm(),
                plan.seed(),
                job,
                layouts,
                plan.unplaced(),
                Summary.of(
                        job,
                        layouts,
                        null,
                        plan.summary().seconds(),
                        plan.summary().notes()));
    }
}
