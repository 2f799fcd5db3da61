package nestbench.solver.sets;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Size;
import nestbench.model.job.Job;
import nestbench.model.plan.PartRow;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Machine;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Trimming;

/** The rules under which a method may place a material's sets as blocks, so that dividing them afterwards breaks none of the job's. */
public final class BlockRules {
    private BlockRules() {}

    /** Nothing if no such rules are known. The rows are those of one material's matches. */
    public static Optional<Rules> of(Job job, String material, List<PartRow> sets) {
        Rules rules = job.rules();
        Set<Axis> axes = sets.stream().map(PartRow::axis).collect(Collectors.toSet());
        boolean flawed = job.allowedStock().stream()
                .anyMatch(stock -> stock.hasDefects() && stock.material().equals(material));
        if (!sets.stream().allMatch(set -> keepsSizes(set, rules))
                || (rules.countsLevels() && (flawed || rules.machine().limitsStrips() || axes.size() > 1))) {
            return Optional.empty();
        }
        Integer stages = rules.maxStages();
        if (stages == null) {
            return Optional.of(rules);
        }
        // A block may lie anywhere if the last stage runs as the cuts that divide it do.
        Axis along = sets.get(0).axis();
        FirstCut suiting = firstCutOn(stages % 2 == 1 ? along : along.other());
        boolean needsTrimming = !sets.stream().allMatch(PartRow::isEven);
        if (axes.size() == 1 && (rules.firstCut() == FirstCut.ANY || rules.firstCut() == suiting)) {
            return rules.forbidsTrimming() && needsTrimming
                    ? Optional.empty()
                    : Optional.of(trimmedOnce(rules.withStages(stages, suiting), rules.forbidsTrimming()));
        }
        return stages > 2
                ? Optional.of(trimmedOnce(rules.withStages(stages - 1, rules.firstCut()), false))
                : Optional.empty();
    }

    /** A trimming cut that parted two blocks would leave no stage to divide them in. */
    private static Rules trimmedOnce(Rules rules, boolean orNotAtAll) {
        return !rules.countsLevels() || orNotAtAll
                ? rules
                : rules.withMachine(rules.machine().withTrimming(Trimming.ONCE));
    }

    /** Whether its parts, and what is trimmed off them, are within the machine's limits wherever it lies. */
    private static boolean keepsSizes(PartRow set, Rules rules) {
        Machine machine = rules.machine();
        long least = Math.max(
                machine.minWaste(),
                Math.max(machine.firstStrips().min(), machine.secondStrips().min()));
        Size outline = set.outline(rules.kerf());
        return (machine.minWaste() == 0 || set.isEven())
                && set.sizes().stream().allMatch(size -> Math.min(size.length(), size.width()) >= least)
                && Math.max(outline.length(), outline.width())
                        <= Math.min(
                                machine.firstStrips().max(),
                                machine.secondStrips().max());
    }

    private static FirstCut firstCutOn(Axis axis) {
        return axis == Axis.X ? FirstCut.WIDTH : FirstCut.LENGTH;
    }
}
