package nestbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.Fixtures;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.service.order.Sample;
import nestbench.solver.greedy.Greedy;
import nestbench.solver.objective.LessSawTime;
import nestbench.solver.problem.Reduction;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Search;
import nestbench.solver.search.Termination;
import nestbench.solver.solution.Solution;
import org.junit.jupiter.api.Test;

class AutoSolverTest {
    private static Job volumeOrder() {
        SplittableRandom random = new SplittableRandom(3);
        String items = IntStream.range(0, 15)
                .mapToObj(n -> "{'id': %d, 'length': %d, 'width': %d, 'quantity': %d}"
                        .formatted(n, random.nextInt(20, 70), random.nextInt(20, 70), random.nextInt(500, 900)))
                .collect(Collectors.joining(","));
        return Fixtures.job("{'sheets': [{'id': 'S', 'length': 150, 'width': 100}], 'items': [" + items + "]}");
    }

    @Test
    void aVolumeOrderIsProvedAndCutInLongRuns() {
        Plan plan = Fixtures.solve(volumeOrder(), "auto", 200_000);
        assertThat(plan.summary().optimal()).isTrue();
        assertThat(plan.summary().sheets()).isGreaterThan(1000);
        assertThat(plan.layouts()).hasSizeLessThan(30);
    }

    @Test
    void countedStepsRepeatThroughThePortfolio() {
        for (Job job : List.of(volumeOrder(), Fixtures.manySizes(""))) {
            assertThat(Fixtures.solve(job).layouts())
                    .isEqualTo(Fixtures.solve(job).layouts());
        }
    }

    @Test
    void thePhaseForTheSawSavesTimeAndCostsNoMaterialNorTheOffcut() {
        Solution start =
                Greedy.solve(Reduction.of(Sample.ALL.get(0).open().job()).get(0));
        Incumbent incumbent = new Incumbent(start, better -> {});
        Phase.run(
                new LessSawTime(),
                new Search(incumbent, Termination.afterSteps(10_000, () -> false), 1, 1),
                new SplittableRandom(1));

        assertThat(incumbent.best().score()).isEqualTo(start.score());
        assertThat(incumbent.best().tieBreaks().offcutClass())
                .isGreaterThanOrEqualTo(start.tieBreaks().offcutClass());
        assertThat(incumbent.best().tieBreaks().seconds())
                .isLessThan(start.tieBreaks().seconds());
    }
}
