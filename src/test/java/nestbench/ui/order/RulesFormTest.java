package nestbench.ui.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.io.json.JsonFiles;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.rules.Machine;
import nestbench.model.rules.StripLimits;
import nestbench.typed.Draft;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.rules.RulesForm;
import nestbench.ui.table.Mistake;
import org.junit.jupiter.api.Test;

class RulesFormTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final OrderViewModel order = new OrderViewModel(dialogs);
    private final RulesForm rules = order.rules();
    private final Job glass =
            JsonFiles.open(Fixtures.resource("formats/job-2-machine.json")).job();

    private Machine machine() {
        return order.validJob().rules().machine();
    }

    @Test
    void theMachineOfAnOpenedJobIsKeptAndTheNextJobHasNone() {
        order.load(glass);
        assertThat(order.validJob().rules()).isEqualTo(glass.rules());
        assertThat(order.validJob().items()).extracting(Item::rack).containsExactly("A", "A", "");
        order.load(Job.EMPTY);
        assertThat(machine()).isEqualTo(Machine.ANY);
    }

    @Test
    void theMachinesLengthsAreConvertedAndAnEmptyLimitStaysEmpty() {
        rules.edit("strips.first.max", "2540");
        rules.edit("strips.second.min", "63.5");
        rules.edit("minWaste", "12.7");
        order.changeUnit(Unit.IN);
        assertThat(Stream.of("strips.first.min", "strips.first.max", "strips.second.min", "minWaste")
                        .map(rules::text))
                .containsExactly("", "100", "2 1/2", "1/2");
        order.history().undo();
        assertThat(machine().firstStrips()).isEqualTo(new StripLimits(0, 2540 * Lengths.ONE));
    }

    @Test
    void limitsThatAreSwappedOrUnreadableAreMarked() {
        rules.edit("strips.first.min", "300");
        rules.edit("strips.first.max", "100");
        rules.edit("strips.second.max", "wide");
        assertThat(order.mistakes())
                .extracting(Mistake::key)
                .containsExactlyInAnyOrder("strips.first.max", "strips.second.max");
        assertThat(rules.entry("strips.first.max").error().get()).contains("swap the two");
    }

    @Test
    void workThatLacksTheMachinesChoicesOpensWithoutThem() {
        Map<String, String> older = Map.of("unit", "MM", "goal", "ORDER", "firstCut", "ANY", "remnants", "ECONOMIC");
        assertThat(RulesForm.canHold(older)).isTrue();
        order.load(glass);
        order.load(Draft.ofRules(older));
        assertThat(machine()).isEqualTo(Machine.ANY);

        Map<String, String> damaged = new HashMap<>(older);
        damaged.put("charge", "WEIGHT");
        assertThat(RulesForm.canHold(damaged)).isFalse();
    }
}
