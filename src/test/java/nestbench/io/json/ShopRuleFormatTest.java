package nestbench.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import nestbench.Fixtures;
import nestbench.check.PlanChecker;
import nestbench.model.BadInputException;
import nestbench.model.faults.Fault;
import nestbench.model.faults.JobFaults;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Stock;
import nestbench.model.plan.Cut;
import nestbench.model.rules.Saw;
import nestbench.model.rules.StripLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShopRuleFormatTest {
    private static String saved(Job job) {
        return new String(JsonFiles.bytesOf(job), StandardCharsets.UTF_8);
    }

    @Test
    void aJobOfFormat2OpensWholeAndIsSavedAsFormat2() {
        Opened opened = JsonFiles.open(Fixtures.resource("formats/job-2.json"));
        Job job = opened.job();

        assertThat(opened.warnings()).isEmpty();
        assertThat(job.rules().timing().cycleSeconds(1, 2)).isEqualByComparingTo("74");
        assertThat(job.sheets().get(0).bookUnder(job.rules())).isEqualTo(2);
        assertThat(job.items()).extracting(Item::order).containsExactly("Miller", "Okafor");
        assertThat(saved(job)).contains("\"format\": 2");
        assertThat(Fixtures.job(saved(job))).isEqualTo(job);
    }

    @Test
    void theRulesOfAMachineOpenWholeAndAreSavedAgain() {
        Opened opened = JsonFiles.open(Fixtures.resource("formats/job-2-machine.json"));
        Job job = opened.job();

        assertThat(opened.warnings()).isEmpty();
        assertThat(MachineRule.of(job)).containsExactly(MachineRule.values());
        assertThat(job.rules().machine().secondStrips())
                .isEqualTo(new StripLimits(Fixtures.length("80.5"), Fixtures.length("3000")));
        assertThat(job.sheets().get(0).defects()).containsExactly(Fixtures.rect(410.5, 300, 4, 3));
        assertThat(job.sheets()).extracting(Stock::available).containsExactly(1, Stock.UNLIMITED);
        assertThat(Fixtures.job(saved(job))).isEqualTo(job);
    }

    @Test
    void aPlanOfFormat2KeepsTheLevelThatACutStates() {
        Opened opened = JsonFiles.open(Fixtures.resource("formats/plan-2.json"));
        assertThat(opened.warnings()).isEmpty();
        assertThat(opened.plan().layouts().get(0).cuts())
                .extracting(Cut::level)
                .containsExactly(Cut.NEXT_LEVEL, 3, Cut.NEXT_LEVEL, Cut.NEXT_LEVEL);
        assertThat(opened.plan().summary().cost()).isEqualByComparingTo("56.4");
        assertThat(PlanChecker.firstViolation(opened.plan())).isEmpty();
    }

    @Test
    void aJobWithNoShopRuleIsSavedAsFormat1() {
        assertThat(saved(Fixtures.job("{'format': 2}"))).contains("\"format\": 1");
    }

    @Test
    void inFormat1ASawIsAnUnknownFieldAndTheWarningSaysWhatToDo() {
        Opened opened = Fixtures.open("{'format': 1, 'rules': {'saw': {'book': 4}}}");
        assertThat(opened.job().rules().saw()).isNull();
        assertThat(opened.warnings()).anyMatch(warning -> warning.contains("set \"format\": 2"));
        assertThat(JobFaults.of(opened.job().withRules(opened.job().rules().withSaw(Saw.USUAL))))
                .extracting(Fault::field)
                .containsExactly("rules.saw");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'rules': {'saw': {'book': 0}}                                                       | rules.saw.book: 0 is out of range
            'rules': {'saw': {'cut': -1}}                                                       | rules.saw.cut: -1 is negative
            'rules': {'saw': {'rate': 90}}, 'sheets': [{'id': 'S', 'length': 1, 'width': 1}]    | sheet S has no cost
            'rules': {'saw': {}}, 'goal': 'fill'                                                | only to an order of rectangles
            'rules': {'saw': {}}, 'items': [{'id': 1, 'diameter': 5}]                           | only to an order of rectangles
            'rules': {'allowance': -2}                                                          | rules.allowance: -2 is negative
            'rules': {'minWaste': 20}, 'goal': 'fill'                                           | rules.minWaste: this applies only
            'items': [{'id': 1, 'diameter': 5, 'rack': 'A'}]                                    | items[0].rack
            'rules': {'trimming': 'twice'}                                                      | write one of any, none, once, split
            'rules': {'strips': {'first': {'min': 50, 'max': 40}}}                              | strips.first.max: 40 is less than
            'rules': {'stockOrder': 'listed', 'saw': {'book': 2}}                               | a book of 2 cannot keep
            'remnants': [{'id': 1, 'length': 9, 'width': 9, 'defects': [{'x': 9, 'y': 0, 'length': 1, 'width': 1}]}] | lies outside the stock
            'remnants': [{'id': 1, 'length': 9, 'width': 9, 'defects': [{'x': 1, 'y': 0, 'length': 0, 'width': 1}]}] | 0 is not a size
            """)
    void whatCannotBeKeptIsRefused(String fields, String message) {
        assertThatThrownBy(() -> Fixtures.job("{'format': 2, " + fields + "}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
