package nestbench.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.Fixtures;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.service.solve.Methods;
import nestbench.service.solve.Optimization;
import nestbench.solver.greedy.QuickPlan;
import nestbench.solver.problem.Reduction;
import nestbench.solver.solution.Solution;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final int MATERIALS = 9;

    private static Job manyMaterials() {
        List<String> names = IntStream.range(0, MATERIALS)
                .mapToObj(index -> "M" + (char) ('a' + index))
                .toList();
        return Fixtures.job("{'sheets': [%s], 'items': [%s]}"
                .formatted(
                        names.stream()
                                .map(name -> "{'id': 'S%s', 'material': '%s', 'length': 2440, 'width': 1220}"
                                        .formatted(name, name))
                                .collect(Collectors.joining(",")),
                        IntStream.range(0, MATERIALS)
                                .mapToObj(
                                        index -> GeneratedOrders.items(names.get(index), 1 + 8 * index, 1, 1100, index))
                                .collect(Collectors.joining(","))));
    }

    private static Plan plan(Job job, Budget budget, int threads) {
        return new Optimization(job, Methods.usual(), new SolveOptions(budget, 1, threads)).run();
    }

    @Test
    void everyMaterialHasItsTurnEvenWithNoTime() {
        // The plan has a bound only if each material's search has proved one.
        assertThat(plan(manyMaterials(), Budget.seconds(0), 2).summary().bound())
                .isNotNull();
    }

    @Test
    void stepsGiveTheSameLayoutsThoughMaterialsAndThreadsRunSideBySide() {
        Job job = manyMaterials();
        Plan first = plan(job, new Budget.Steps(3_000), 3);
        assertThat(plan(job, new Budget.Steps(3_000), 3).layouts()).isEqualTo(first.layouts());
        assertThat(first.summary().cost())
                .isLessThan(plan(job, new Budget.Steps(0), 3).summary().cost());
    }

    @Test
    void aPlanWhoseLastSheetIsNearlyEmptyIsTheLikelierToSaveIt() {
        String job =
                "{'sheets': [{'id': 'S', 'length': 100, 'width': 100}], 'items': [{'id': 1, 'length': 20, 'width': 50, 'quantity': %d}]}";
        Solution eleven =
                QuickPlan.of(Reduction.of(Fixtures.job(job.formatted(11))).get(0));
        Solution eighteen =
                QuickPlan.of(Reduction.of(Fixtures.job(job.formatted(18))).get(0));
        assertThat(Schedule.chanceOfSaving(eleven)).isGreaterThan(10 * Schedule.chanceOfSaving(eighteen));
    }
}
