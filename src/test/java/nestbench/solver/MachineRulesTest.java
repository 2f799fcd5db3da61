package nestbench.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import nestbench.model.plan.Unplaced;
import nestbench.service.compare.ComparisonRun;
import nestbench.service.solve.Methods;
import nestbench.service.solve.Optimization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a planner is told when a machine's rule stands in the way, and which methods can keep which rules. */
class MachineRulesTest {
    private static Job job(String rules, String sheet, String items) {
        return Fixtures.job(
                "{'format': 2, 'rules': {%s}, 'sheets': [{'id': 'S', 'length': 100, 'width': 50%s}], 'items': [%s]}"
                        .formatted(rules, sheet, items));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'strips': {'first': {'max': 30}} |                                                              | 40 | 40 | (strips: stage 1 from 0 to 30)
            'minWaste': 5                    |                                                              | 98 | 40 | thinner than 5 (minWaste)
            'kerf': 0                        | , 'defects': [{'x': 50, 'y': 25, 'length': 1, 'width': 1}]   | 60 | 40 | clear of the defects
            """)
    void aPartThatARuleShutsOutHasThatRuleAsItsReason(
            String rules, String sheet, int length, int width, String reason) {
        Plan plan = Fixtures.solve(job(
                rules,
                sheet == null ? "" : sheet,
                "{'id': 'ok', 'length': 10, 'width': 10}, {'id': 'X', 'length': %d, 'width': %d}"
                        .formatted(length, width)));

        assertThat(plan.placedParts()).isEqualTo(1);
        assertThat(plan.unplaced())
                .singleElement()
                .extracting(Unplaced::reason)
                .asString()
                .contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'maxStages': 3, 'trimming': 'once' | auto bsdbf two-stage three-stage
            'maxStages': 3, 'trimming': 'none' | auto two-stage
            'maxStages': 2, 'trimming': 'none' | auto two-stage three-stage
            'stockOrder': 'listed'             | auto bsdbf two-stage three-stage
            'minWaste': 5                      | auto
            'charge': 'length'                 | auto
            """)
    void aMethodTakesTheRulesThatItCanKeep(String rules, String takers) {
        Job job = job(
                rules,
                "",
                "{'id': 1, 'length': 30, 'width': 20, 'quantity': 9, 'rack': 'A'}, {'id': 2, 'length': 25, 'width': 15, 'quantity': 9}");

        assertThat(Stream.of("auto", "bsdbf", "two-stage", "three-stage")
                        .filter(id -> Methods.byId(id).refusal(job).isEmpty()))
                .containsExactly(takers.split(" "))
                .allSatisfy(id ->
                        assertThat(Fixtures.solve(job, id, 2_000).placedParts()).isEqualTo(18));
    }

    @Test
    void withNoTrimmingAStripHoldsPartsOfOneWidth() {
        String items =
                "{'id': 1, 'length': 50, 'width': 50, 'rotate': false}, {'id': 2, 'length': 50, 'width': 49, 'rotate': false}";
        String rules = "'maxStages': 2, 'firstCut': 'length', 'trimming': '%s'";

        assertThat(Fixtures.solve(job(rules.formatted("once"), "", items), "two-stage", 2_000)
                        .summary()
                        .sheets())
                .isEqualTo(1);
        assertThat(Fixtures.solve(job(rules.formatted("none"), "", items), "two-stage", 2_000)
                        .summary()
                        .sheets())
                .isEqualTo(2);
    }

    @Test
    void aCoilIsChargedOnlyUpToItsLastCut() {
        Summary summary = Fixtures.solve(job(
                        "'charge': 'length'", ", 'cost': 10", "{'id': 1, 'length': 20, 'width': 25, 'quantity': 4}"))
                .summary();

        assertThat(summary.cost()).isEqualByComparingTo("4");
        assertThat(summary.optimal()).isTrue();
    }

    @Test
    void aLayoutCanBePinnedOnlyWithThoseBeforeItOnItsRack() {
        Job job = job(
                "",
                "",
                "{'id': 1, 'length': 90, 'width': 45, 'rack': 'A'}, {'id': 2, 'length': 80, 'width': 45, 'rack': 'A'}");
        List<Layout> layouts = Fixtures.solve(job).layouts();
        SolveOptions options = SolveOptions.of(new Budget.Steps(100));

        assertThat(new Optimization(job, layouts.subList(0, 1), Methods.usual(), options)
                        .run()
                        .layouts())
                .isEqualTo(layouts);
        assertThatThrownBy(() -> new Optimization(job, layouts.subList(1, 2), Methods.usual(), options))
                .hasMessageContaining("Pin the layouts before them too");
    }

    @Test
    void theTradeOffTakesAMachinesRules() {
        Job job = job("'minWaste': 5", ", 'cost': 10", "{'id': 1, 'length': 30, 'width': 20, 'quantity': 9}");

        assertThat(ComparisonRun.ofTradeOff(job, SolveOptions.of(new Budget.Steps(500)))
                        .run(trials -> {}))
                .isNotEmpty()
                .allSatisfy(trial ->
                        assertThat(trial.plan().orElseThrow().placedParts()).isEqualTo(9));
    }
}
