package nestbench.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import nestbench.Fixtures;
import nestbench.model.plan.Plan;
import nestbench.words.Language;
import nestbench.words.Words;
import org.junit.jupiter.api.Test;

class PlanTablesTest {
    @Test
    void aDefectKeepsItsDecimalPointInAnyLanguage() {
        Plan plan = Fixtures.solve(Fixtures.job("""
                {'format': 2, 'items': [{'id': 1, 'length': 50, 'width': 50, 'quantity': 1}],
                 'sheets': [{'id': 'S', 'length': 900, 'width': 900, 'quantity': 1,
                   'defects': [{'x': 410.5, 'y': 300, 'length': 4, 'width': 3}]}]}"""), "auto", 100);
        assertThat(Words.in(new Language("de"), () -> PlanTables.all(plan)))
                .asString()
                .contains("410.5, 300, 4 x 3");
    }
}
