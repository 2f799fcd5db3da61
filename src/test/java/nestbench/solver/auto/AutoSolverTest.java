package nestbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.Fixtures;
import nestbench.model.Job;
import nestbench.model.Plan;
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
}
