package nestbench.service.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import nestbench.Fixtures;
import nestbench.check.PlanChecker;
import nestbench.model.job.Job;
import nestbench.solver.Budget;
import nestbench.solver.SolveOptions;
import org.junit.jupiter.api.Test;

class TradeOffTest {
    private static List<MethodTrial> tradeOff(Job job) {
        return ComparisonRun.ofTradeOff(job, new SolveOptions(new Budget.Steps(3_000), 1, 2))
                .run(trials -> {});
    }

    @Test
    void itRunsFromTheLeastMaterialToTheLeastTimeInPlansOfTheJobItself() {
        Job job = Fixtures.knownCase("rules/time-beats-material");
        List<MethodTrial> front = tradeOff(job);

        assertThat(front)
                .extracting(
                        MethodTrial::name,
                        trial -> trial.plan().orElseThrow().summary().sheets(),
                        MethodTrial::sawSeconds)
                .containsExactly(tuple("least material", 3L, 140.0), tuple("least time", 5L, 70.0));
        assertThat(front)
                .extracting(trial -> trial.plan().orElseThrow())
                .allMatch(plan -> plan.job().equals(job)
                        && PlanChecker.firstViolation(plan).isEmpty());
        assertThat(MethodTrial.compare(front).tradeOff().points()).hasSize(2);
    }

    @Test
    void aJobWithNoSawAndNoPricesIsTimedByTheUsualSaw() {
        assertThat(MethodTrial.compare(tradeOff(Fixtures.knownCase("pinwheel"))).headings())
                .contains("At the saw");
    }

    @Test
    void circlesAreRefused() {
        assertThatThrownBy(() -> tradeOff(Fixtures.knownCase("circles-order")))
                .hasMessageContaining("only for an order of rectangles");
    }
}
