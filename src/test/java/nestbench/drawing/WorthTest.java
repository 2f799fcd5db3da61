package nestbench.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import nestbench.Fixtures;
import nestbench.model.Job;
import nestbench.model.Layout;
import nestbench.model.Plan;
import nestbench.model.Summary;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorthTest {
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
        Summary summary = Summary.of(
                job, List.of(new Layout("A", 2, List.of(), List.of(), List.of(), List.of())), bound, 0, List.of());
        assertThat(Worth.proof(new Plan("", "", 1, job, List.of(), List.of(), summary)))
                .isEqualTo(proof);
    }
}
