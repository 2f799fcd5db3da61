package nestbench.solver.ordered;

import java.util.List;
import java.util.Optional;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Stock;
import nestbench.model.rules.Machine;
import nestbench.model.rules.StripLimits;
import nestbench.model.rules.Trimming;
import nestbench.solver.problem.Reduction;

/** Finds the rule that keeps a part off stock that is large enough for it. */
public final class BarringRule {
    private BarringRule() {}

    /**
     * Nothing if some of the stock takes the part, or none is large enough. Where several rules bar it, this is one that
     * still does when those before it are lifted.
     */
    public static Optional<MachineRule> of(Job job, Item item, List<Stock> stock) {
        Job alone = job.withRows(List.of(), List.of(), List.of(item)).withStock(stock);
        MachineRule barring = null;
        for (MachineRule rule :
                List.of(MachineRule.DEFECTS, MachineRule.TRIMMING, MachineRule.MIN_WASTE, MachineRule.STRIPS)) {
            if (rule.isUsedBy(alone) && isBarred(alone)) {
                barring = rule;
                alone = without(rule, alone);
            }
        }
        return Optional.ofNullable(barring);
    }

    private static boolean isBarred(Job alone) {
        return Reduction.of(alone).stream().anyMatch(problem -> new OrderedProblem(problem).racks.isEmpty());
    }

    private static Job without(MachineRule rule, Job job) {
        Machine machine = job.rules().machine();
        return switch (rule) {
            case TRIMMING -> job.withRules(job.rules().withMachine(machine.withTrimming(Trimming.ANY)));
            case MIN_WASTE -> job.withRules(job.rules().withMachine(machine.withMinWaste(0)));
            case STRIPS ->
                job.withRules(job.rules().withMachine(machine.withStrips(StripLimits.NONE, StripLimits.NONE)));
            default ->
                job.withStock(job.stock().stream()
                        .map(stock -> stock.withDefects(List.of()))
                        .toList());
        };
    }
}
