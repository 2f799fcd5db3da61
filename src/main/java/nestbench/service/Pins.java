package nestbench.service;

import static nestbench.words.Words.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nestbench.check.PlanChecker;
import nestbench.model.BadInputException;
import nestbench.model.Goal;
import nestbench.model.Job;
import nestbench.model.JobFaults;
import nestbench.model.Layout;
import nestbench.model.Plan;
import nestbench.model.Stock;
import nestbench.model.Summary;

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
        rest = pinned.isEmpty()
                ? job
                : job.withRows(
                        job.sheets().stream().map(lessUsed).toList(),
                        job.remnants().stream().map(lessUsed).toList(),
                        job.items().stream()
                                .map(item -> item.withQuantity(item.ordered() - made.getOrDefault(item.id(), 0)))
                                .toList());
        if (!pinned.isEmpty()
                && (job.goal() == Goal.FILL || !JobFaults.of(rest).isEmpty() || !PlanChecker.canCut(pinned, job))) {
            throw new BadInputException(
                    tr(
                            "The pinned layouts no longer suit the job: its sizes, quantities, stock or rules have changed. Unpin them, or undo the change."));
        }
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
        List<Layout> layouts = Layout.merged(
                Stream.concat(pinned.stream(), plan.layouts().stream()).toList());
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
