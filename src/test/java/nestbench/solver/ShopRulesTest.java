package nestbench.solver;

import static nestbench.Fixtures.job;
import static nestbench.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import nestbench.Fixtures;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Unplaced;
import nestbench.service.solve.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One small job for each rule, with an answer that can be worked out by hand. */
class ShopRulesTest {
    @Test
    void aMillionthDecidesAFit() {
        String twoHalves =
                "{'sheets': [{'id': 'S', 'length': 99999, 'width': 10}], 'items': [{'id': '1', 'length': %s, 'width': 10, 'quantity': 2}]}";
        assertThat(solve(job(twoHalves.formatted("49999.5"))).summary().sheets())
                .isEqualTo(1);
        assertThat(solve(job(twoHalves.formatted("49999.500001"))).summary().sheets())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"any, 1", "width, 1", "length, 2"})
    void theFirstCutCountsAsAStageEvenIfItIsEmpty(String firstCut, int sheets) {
        Job job = job("""
                {'rules': {'maxStages': 2, 'firstCut': '%s'}, 'sheets': [{'id': 'S', 'length': 100, 'width': 50}],
                 'items': [{'id': '1', 'length': 60, 'width': 50, 'rotate': false}, {'id': '2', 'length': 40, 'width': 25, 'quantity': 2, 'rotate': false}]}
                """.formatted(firstCut));
        assertThat(solve(job).summary().sheets()).isEqualTo(sheets);
    }

    @Test
    void shortStockGoesToTheMostPartArea() {
        Plan plan = solve(job("""
                {'sheets': [{'id': 'S', 'length': 100, 'width': 10, 'quantity': 1}],
                 'items': [{'id': 'big', 'length': 60, 'width': 10}, {'id': 'half', 'length': 50, 'width': 10, 'quantity': 2}]}
                """));
        assertThat(plan.unplaced())
                .containsExactly(new Unplaced("big", 1, "the stock that takes it has run out; add more"));
    }

    @Test
    void remnantsFirstKeepsTheLongRemnantForThePartThatOnlyItTakes() {
        Plan plan = solve(job("""
                {'rules': {'remnants': 'first'}, 'sheets': [{'id': 'S', 'length': 100, 'width': 100}], 'remnants': [{'id': 'R', 'length': 200, 'width': 20}],
                 'items': [{'id': 'long', 'length': 190, 'width': 5}, {'id': 'block', 'length': 100, 'width': 20, 'quantity': 2}]}
                """));
        assertThat(plan.unplaced()).isEmpty();
        assertThat(plan.summary().sheets()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"economic, 0", "first, 1", "never, 0"})
    void aRemnantThatSavesNothingIsUsedOnlyIfRemnantsComeFirst(String policy, int remnants) {
        Job job = job("""
                {'rules': {'remnants': '%s'}, 'sheets': [{'id': 'S', 'length': 100, 'width': 100}], 'remnants': [{'id': 'R', 'length': 50, 'width': 50}],
                 'items': [{'id': '1', 'length': 50, 'width': 50, 'quantity': 4}]}
                """.formatted(policy));
        for (Solver method : Methods.all().stream()
                .filter(each -> each.refusal(job).isEmpty())
                .toList()) {
            assertThat(solve(job, method.id(), 5_000).summary().remnants())
                    .as(method.id())
                    .isEqualTo(remnants);
        }
    }

    @Test
    void theWasteIsGatheredIntoOneOffcut() {
        Plan plan = solve(job("""
                {'rules': {'minOffcut': {'length': 10, 'width': 10}}, 'sheets': [{'id': 'S', 'length': 100, 'width': 60}],
                 'items': [{'id': '1', 'length': 40, 'width': 30}, {'id': '2', 'length': 20, 'width': 30}, {'id': '3', 'length': 60, 'width': 10}]}
                """));
        assertThat(plan.layouts().get(0).offcuts()).containsExactly(Fixtures.rect(40, 0, 60, 60));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'length': 100, 'width': 20                     | 100 × 20 does not fit the trimmed sheet, 98 × 50
            'length': 20, 'width': 60, 'rotate': false     | it would fit if it could be turned across the grain
            'length': 150, 'width': 5                      | the rules say never to use remnants
            'length': 1, 'width': 1, 'material': 'Oka'     | no stock of material "Oka"
            """)
    void whatCannotBePlacedHasItsReason(String item, String reason) {
        Plan plan = solve(job(
                "{'rules': {'trim': {'left': 2}, 'remnants': 'never'}, 'sheets': [{'id': 'S', 'length': 100, 'width': 50}],"
                        + " 'remnants': [{'id': 'R', 'length': 150, 'width': 5}], 'items': [{'id': 'ok', 'length': 5, 'width': 5}, {'id': 'X', "
                        + item + "}]}"));
        assertThat(plan.placedParts()).isEqualTo(1);
        assertThat(plan.unplaced())
                .singleElement()
                .extracting(Unplaced::reason)
                .asString()
                .contains(reason);
    }

    @Test
    void totalsDoNotOverflowAtTheLimits() {
        Plan plan = solve(
                job(
                        "{'sheets': [{'id': 'S', 'length': 100000, 'width': 100000}], 'items': [{'id': '1', 'length': 99999.999999, 'width': 99999.999998, 'quantity': 1000000}]}"));
        assertThat(plan.summary().cost()).isEqualByComparingTo("1e16");
        assertThat(plan.summary().optimal()).isTrue();
    }

    @Test
    void aFillOfOverAMillionPartsIsRefused() {
        assertThatThrownBy(
                        () -> solve(
                                job(
                                        "{'goal': 'fill', 'sheets': [{'id': 'S', 'length': 2000, 'width': 1000}], 'items': [{'id': '1', 'length': 1, 'width': 1}]}")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("give it a most quantity");
    }
}
