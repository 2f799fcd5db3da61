package nestbench.solver.assembly;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.Layout;
import nestbench.model.Lengths;
import nestbench.model.Machine;
import nestbench.model.MachineRule;
import nestbench.model.Stock;
import nestbench.model.StripLimits;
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
                .map(rule -> tr("the stock that takes it has run out, and on the rest {0}", reasonFor(rule, item)))
                .or(() -> reasonOfOrder(item));
    }

    private Optional<String> reasonOfOrder(Item item) {
        if (rules.contains(MachineRule.STOCK_ORDER)) {
            return Optional.of(
                    tr(
                            "the sheet on top of the pile does not take it, and none may be skipped (stockOrder); reorder the sheets"));
        }
        return item.hasRack()
                ? Optional.of(
                        tr("no stock took it at its turn in rack {0}; add stock, or reorder the rack", item.rack()))
                : Optional.empty();
    }

    private String reasonFor(MachineRule rule, Item item) {
        Machine machine = job.rules().machine();
        String size = item.shape().label(job.unit());
        return switch (rule) {
            case STRIPS ->
                tr(
                        "{0} fits no strip that the machine can cut (strips: {1}); change the limits or the part",
                        size, stripLimits());
            case MIN_WASTE ->
                tr(
                        "{0} would leave waste thinner than {1} (minWaste); use another sheet size",
                        size, format(machine.minWaste()));
            case TRIMMING ->
                tr("{0} would need a cut after the last stage (trimming); allow one, or another stage", size);
            default -> tr("{0} finds no place clear of the defects; add sound stock", size);
        };
    }

    private String stripLimits() {
        List<String> stages = new ArrayList<>();
        for (int level = 1; level <= 2; level++) {
            StripLimits limits = job.rules().machine().stripsAt(level);
            if (limits.hasMax()) {
                stages.add(tr("stage {0} from {1} to {2}", level, format(limits.min()), format(limits.max())));
            } else if (limits.min() > 0) {
                stages.add(tr("stage {0} at least {1}", level, format(limits.min())));
            }
        }
        return String.join(", ", stages);
    }

    private String format(long length) {
        return Lengths.format(length, job.unit());
    }
}
