package nestbench.service.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nestbench.Fixtures;
import nestbench.drawing.comparison.Comparison;
import nestbench.model.job.Job;
import org.junit.jupiter.api.Test;

class MethodTrialTest {
    private static MethodTrial onSheetOf(int length, int cost) {
        Job job = Fixtures.job(
                "{'rules': {'minOffcut': {'length': 10, 'width': 10}}, 'sheets': [{'id': 'S', 'length': " + length
                        + ", 'width': 100, 'cost': " + cost + "}], 'items': [{'id': 1, 'length': 100, 'width': 100}]}");
        return MethodTrial.withoutPlan(new MethodTrial.Name("", ""), job, "", false)
                .with(Fixtures.solve(job), MethodTrial.State.SEARCHED);
    }

    @Test
    void offcutsAreStarredOnlyAmongTheCheapestPlans() {
        Comparison comparison =
                MethodTrial.compare(List.of(onSheetOf(900, 30), onSheetOf(200, 20), onSheetOf(300, 20)));
        int offcuts = comparison.headings().indexOf("Offcuts");
        assertThat(comparison.entrants())
                .extracting(entrant -> entrant.figures().get(offcuts).best())
                .containsExactly(false, false, true);
    }
}
