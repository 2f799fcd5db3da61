package nestbench.solver.books;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.Fixtures;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.plan.SawTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BookSearchTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 90})
    void anOrderInFoursIsCutInFullBooksOnNoMoreSheets(int rate) {
        SplittableRandom random = new SplittableRandom(2);
        String items = IntStream.range(0, 14)
                .mapToObj(n -> "{'id': %d, 'length': %d, 'width': %d, 'quantity': %d}"
                        .formatted(n, random.nextInt(400, 1100), random.nextInt(300, 700), 4 * random.nextInt(1, 4)))
                .collect(Collectors.joining(","));
        Job job = Fixtures.job("{'format': 2, 'rules': {'saw': {'book': 4, 'load': 45, 'cut': 8, 'turn': 10, 'rate': "
                + rate + "}}, 'sheets': [{'id': 'S', 'length': 2550, 'width': 2100, 'cost': 43}], 'items': [" + items
                + "]}");
        Plan withNoSaw = Fixtures.solve(job.withRules(job.rules().withSaw(null)), "auto", 60_000);
        Plan plan = Fixtures.solve(job, "auto", 200_000);

        assertThat(plan.summary().sheets()).isEqualTo(withNoSaw.summary().sheets());
        assertThat(SawTime.of(job, plan.layouts()).cycles())
                .isEqualTo(plan.summary().sheets() / 4);
        assertThat(plan.summary().sawSeconds().doubleValue())
                .isLessThan(
                        2.0 / 3 * SawTime.of(job, withNoSaw.layouts()).seconds().doubleValue());
    }
}
