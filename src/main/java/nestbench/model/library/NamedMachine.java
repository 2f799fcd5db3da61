package nestbench.model.library;

import static nestbench.words.Words.tr;

import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import nestbench.model.geometry.Unit;
import nestbench.model.rules.Machine;
import nestbench.model.rules.Rules;
import nestbench.model.rules.StripLimits;
import nestbench.model.rules.Trim;

/**
 * A machine's rules and times, under a name. The use of remnants and the rules for circles stay each job's own.
 *
 * @param example whether its figures are only a start, which the shop has yet to adjust
 */
public record NamedMachine(String name, boolean example, Rules rules) {
    /** These rules, with the machine's in their place. Both must be in one unit. */
    public Rules appliedTo(Rules own) {
        return new Rules(
                rules.kerf(),
                rules.trim(),
                rules.maxStages(),
                rules.firstCut(),
                own.circleGap(),
                own.maxRows(),
                rules.minOffcut(),
                own.remnants(),
                rules.saw(),
                rules.machine(),
                rules.allowance());
    }

    public boolean isUsedBy(Rules own) {
        return appliedTo(own).equals(own);
    }

    public String title() {
        return example ? tr("{0} (an example to adjust)", name) : name;
    }

    public NamedMachine converted(Unit from, Unit to) {
        LongUnaryOperator length = each -> each == StripLimits.UNLIMITED ? each : from.convert(each, to);
        UnaryOperator<StripLimits> limits =
                strips -> new StripLimits(length.applyAsLong(strips.min()), length.applyAsLong(strips.max()));
        Machine machine = rules.machine();
        Trim trim = rules.trim();
        return new NamedMachine(
                name,
                example,
                new Rules(
                        length.applyAsLong(rules.kerf()),
                        new Trim(
                                length.applyAsLong(trim.left()),
                                length.applyAsLong(trim.right()),
                                length.applyAsLong(trim.bottom()),
                                length.applyAsLong(trim.top())),
                        rules.maxStages(),
                        rules.firstCut(),
                        0,
                        rules.maxRows(),
                        rules.minOffcut() == null ? null : rules.minOffcut().converted(from, to),
                        rules.remnants(),
                        rules.saw(),
                        machine.withStrips(limits.apply(machine.firstStrips()), limits.apply(machine.secondStrips()))
                                .withMinWaste(length.applyAsLong(machine.minWaste())),
                        length.applyAsLong(rules.allowance())));
    }
}
