package nestbench.model.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import nestbench.Fixtures;
import nestbench.check.PlanChecker;
import nestbench.model.cutting.CutSequencer;
import nestbench.model.cutting.CutTree;
import nestbench.model.figures.CutTotals;
import nestbench.model.job.Job;
import nestbench.model.rules.Saw;
import org.junit.jupiter.api.Test;

class SawTimeTest {
    private static final Job JOB = Fixtures.job("""
            {'format': 2, 'rules': {'trim': {'left': 10, 'top': 10}, 'saw': {'book': 4, 'load': 45, 'cut': 8, 'turn': 10, 'rate': 90}},
             'sheets': [{'id': 'S', 'length': 1010, 'width': 510, 'cost': 20}],
             'items': [{'id': 'a', 'length': 600, 'width': 400, 'quantity': 3}, {'id': 'b', 'length': 600, 'width': 400, 'quantity': 2}]}
            """);

    private static Plan plan(Job job) {
        List<Layout> layouts = IntStream.range(0, 2)
                .mapToObj(item -> CutSequencer.layOut(
                        new CutTree.Leaf(item, false),
                        job,
                        job.items()::get,
                        job.sheets().get(0),
                        3 - item))
                .toList();
        return new Plan("P", "", 1, job, layouts, List.of(), Summary.of(job, layouts, null, 0, List.of()));
    }

    @Test
    void layoutsThatDifferOnlyInTheirLabelsShareBooks() {
        // Five sheets are two books, and each takes a load, two cuts and a turn.
        Plan plan = plan(JOB);
        assertThat(SawTime.of(JOB, plan.layouts()))
                .isEqualTo(new SawTime(1, 2, BigDecimal.valueOf(2 * (45 + 2 * 8 + 10))));
        assertThat(plan.summary().totalCost()).isEqualByComparingTo("103.55");
        assertThat(PlanChecker.firstViolation(plan)).isEmpty();
    }

    @Test
    void theCheckerTimesThePlanItself() {
        Plan plan = plan(JOB);
        Job slower = JOB.withRules(JOB.rules().withSaw(Saw.USUAL));
        Job dearer = JOB.withRules(JOB.rules().withSaw(JOB.rules().timing().withRate(BigDecimal.valueOf(180))));
        Function<Job, String> violation =
                job -> PlanChecker.firstViolation(new Plan("P", "", 1, job, plan.layouts(), List.of(), plan.summary()))
                        .orElse("");

        assertThat(violation.apply(slower)).isEqualTo("summary.sawSeconds says 142, the layouts say 355");
        assertThat(violation.apply(dearer)).isEqualTo("summary.totalCost says 103.55, the layouts say 107.1");
    }

    @Test
    void cutsAreCountedAndMeasuredWithTheTrimsOfTheEdges() {
        CutTotals totals = CutTotals.of(plan(JOB));
        assertThat(List.of(totals.cuts(), totals.edgeTrims())).containsExactly(10L, 10L);
        assertThat(totals.length()).isEqualByComparingTo("" + 5 * (1010 + 500 + 500 + 600));
    }
}
