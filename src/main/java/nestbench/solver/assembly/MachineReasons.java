package nestbench.solver.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nestbench.model.geometry.Lengths;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.PlanRemark;
import nestbench.model.rules.Machine;
import nestbench.model.rules.StripLimits;
import nestbench.solver.ordered.BarringRule;

/** Says which of a machine's rules left a part unplaced, if one did. */
final class MachineReasons {
    private final Job job;
    private final Set<MachineRule> rules;
    private final Map<String, Long> used = new HashMap<>();

    MachineReasons(Job job, List<Layout> layouts) {
        this.job = job;
        rules = MachineRule.of(job);
        layouts.forEach(layout -> used.merge(layout.stock(), (long) layout.count(), Long::sum));
    }

    Optional<String> of(Item item) {
        if (rules.isEmpty()) {
            return Optional.empty();
        }
        List<Stock> large = job.allowedStock().stream()
                .filter(stock -> stock.available() > 0 && item.fits(stock, job.rules()))
                .toList();
        List<Stock> spare = large.stream()
                .filter(stock -> used.getOrDefault(stock.id(), 0L) < stock.available())
                .toList();
        Optional<String> barred = BarringRule.of(job, item, large).map(rule -> reasonFor(rule, item));
        if (barred.isPresent() || spare.isEmpty()) {
            return barred;
        }
        return BarringRule.of(job, item, spare)
                .map(rule -> PlanRemark.RUN_OUT_AND_BARRED.with(reasonFor(rule, item)))
                .or(() -> reasonOfOrder(item));
    }

    private Optional<String> reasonOfOrder(Item item) {
        if (rules.contains(MachineRule.STOCK_ORDER)) {
            return Optional.of(PlanRemark.TOP_OF_THE_PILE.with());
        }
        return item.hasRack() ? Optional.of(PlanRemark.TURN_IN_RACK.with(item.rack())) : Optional.empty();
    }

    private String reasonFor(MachineRule rule, Item item) {
        Machine machine = job.rules().machine();
        String size = item.shape().label(job.unit());
        return switch (rule) {
            case STRIPS -> PlanRemark.NO_STRIP.with(size, stripLimits());
            case MIN_WASTE -> PlanRemark.THIN_WASTE.with(size, format(machine.minWaste()));
            case TRIMMING -> PlanRemark.CUT_AFTER_LAST_STAGE.with(size);
            default -> PlanRemark.NOT_CLEAR_OF_DEFECTS.with(size);
        };
    }

    private String stripLimits() {
        List<String> stages = new ArrayList<>();
        for (int level = 1; level <= 2; level++) {
            StripLimits limits = job.rules().machine().stripsAt(level);
            if (limits.hasMax()) {
                stages.add(PlanRemark.STRIPS_BETWEEN.with(level, format(limits.min()), format(limits.max())));
            } else if (limits.min() > 0) {
                stages.add(PlanRemark.STRIPS_AT_LEAST.with(level, format(limits.min())));
            }
        }
        return String.join(", ", stages);
    }

    private String format(long length) {
        return Lengths.format(length, job.unit());
    }
}
