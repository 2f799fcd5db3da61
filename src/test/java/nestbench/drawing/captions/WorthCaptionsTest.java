package nestbench.drawing.captions;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorthCaptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 | 40 | Optimal: no plan can use fewer sheets
            20 | 20 | At most 1 sheet above the best possible
            30 | 40 | Optimal: no plan can cost less
            30 | 30 | At most 25.0% could be saved: no plan can cost less than 30
            """)
    void theBoundIsToldInSheetsOnlyWhenAllSheetsCostTheSame(int otherPrice, BigDecimal bound, String proof) {
        Job job = Fixtures.job(
                "{'sheets': [{'id': 'A', 'length': 1, 'width': 1, 'cost': 20}, {'id': 'B', 'length': 2, 'width': 1, 'cost': "
                        + otherPrice + "}]}");
        assertThat(WorthCaptions.proof(plan(job, bound, "A", "A"))).isEqualTo(proof);
    }

    private static Plan plan(Job job, BigDecimal bound, String... stock) {
        List<Layout> layouts = Stream.of(stock)
                .map(id -> new Layout(id, 1, List.of(), List.of(), List.of(), List.of()))
                .toList();
        return new Plan("", "", 1, job, layouts, List.of(), Summary.of(job, layouts, bound, 0, List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A A B C | 217, and 1 sheet with no price | false
            A A B R | 217                            | true
            C C R   | 11.59 m²                       | true
            """)
    void anAreaIsNeverAddedToMoney(String stock, String cost, boolean boundIsTold) {
        Job job = Fixtures.job("""
                {'sheets': [{'id': 'A', 'material': 'a', 'length': 1, 'width': 1, 'cost': 48.5},
                            {'id': 'B', 'material': 'b', 'length': 1, 'width': 1, 'cost': 120},
                            {'id': 'C', 'material': 'c', 'length': 2800, 'width': 2070}],
                 'remnants': [{'id': 'R', 'length': 1, 'width': 1}]}
                """);
        Plan plan = plan(job, BigDecimal.TEN, stock.split(" ", -1));

        assertThat(WorthCaptions.objective(plan)).isEqualTo(cost);
        assertThat(!WorthCaptions.proof(plan).isEmpty()).isEqualTo(boundIsTold);
    }

    @Test
    void norToTheValueOfAFill() {
        Plan plan = Fixtures.solve(
                Fixtures.job(
                        "{'goal': 'fill', 'sheets': [{'id': 'S', 'length': 30, 'width': 10}], 'items': [{'id': 1, 'length': 10, 'width': 10, 'quantity': 1, 'value': 500}, {'id': 2, 'length': 10, 'width': 10}]}"));
        assertThat(WorthCaptions.objective(plan)).isEqualTo("500, and 2 parts with no value");
        assertThat(plan.summary().value()).isEqualByComparingTo("700");
    }
}
