package nestbench.solver.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Reduction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class LabellingTest {
    private static List<String> labels(Plan plan) {
        return plan.layouts().stream()
                .map(layout -> layout.count() + "×"
                        + layout.parts().stream().map(Part::item).collect(Collectors.joining()))
                .toList();
    }

    @Test
    void eachOrderAndThenEachItemIsFinishedBeforeTheNext() {
        Plan plan = Fixtures.solve(Fixtures.job("""
                {'format': 2, 'sheets': [{'id': 'S', 'length': 200, 'width': 60}],
                 'items': [{'id': 'a', 'length': 100, 'width': 60, 'quantity': 5, 'order': 'Miller'},
                           {'id': 'b', 'length': 60, 'width': 100, 'quantity': 4, 'order': 'Okafor'},
                           {'id': 'c', 'length': 100, 'width': 60, 'quantity': 1, 'order': 'Miller'}]}
                """));
        assertThat(labels(plan)).containsExactly("2×aa", "1×ac", "2×bb");
        assertThat(Layout.patternsOf(plan.layouts(), plan.job())).hasSize(1);
    }

    @Test
    void aPartWithAGrainNeverTakesThePlaceOfOneThatIsTurned() {
        Job job = Fixtures.job("""
                {'sheets': [{'id': 'S', 'length': 160, 'width': 100}],
                 'items': [{'id': 'a', 'length': 100, 'width': 60}, {'id': 'b', 'length': 100, 'width': 60, 'rotate': false},
                           {'id': 'c', 'length': 60, 'width': 100}, {'id': 'd', 'length': 60, 'width': 100, 'rotate': false}]}
                """);
        assertThat(Reduction.of(job).get(0).demands())
                .extracting(Demand::quantity)
                .containsExactly(2, 1, 1);
    }

    @Test
    void aFillKeepsEachItemsMostQuantity() {
        Plan plan = Fixtures.solve(
                Fixtures.job(
                        "{'goal': 'fill', 'sheets': [{'id': 'S', 'length': 40, 'width': 10}], 'items': [{'id': 'a', 'length': 10, 'width': 10, 'quantity': 1}, {'id': 'b', 'length': 10, 'width': 10}]}"));
        assertThat(labels(plan)).containsExactly("1×abbb");
    }

    @Provide
    Arbitrary<Job> jobs() {
        return RandomJobs.jobs().filter(job -> job.goal() == Goal.ORDER);
    }

    @Property(tries = 40, seed = "1")
    void aRowForEveryPartGivesThePatternsThatQuantitiesGive(@ForAll("jobs") Job job) {
        Job rowAPart = job.withRows(
                job.sheets(),
                job.remnants(),
                job.items().stream()
                        .flatMap(item -> IntStream.range(0, item.ordered())
                                .mapToObj(copy ->
                                        item.withId(item.id() + "." + copy).withQuantity(1)))
                        .toList());
        Function<Job, List<List<Object>>> patterns =
                each -> Layout.patternsOf(Fixtures.solve(each, "auto", 500).layouts(), each).stream()
                        .map(layout -> List.<Object>of(layout.stock(), layout.cuts(), layout.count()))
                        .toList();
        if (!rowAPart.items().isEmpty()) {
            assertThat(patterns.apply(rowAPart)).containsExactlyInAnyOrderElementsOf(patterns.apply(job));
        }
    }
}
