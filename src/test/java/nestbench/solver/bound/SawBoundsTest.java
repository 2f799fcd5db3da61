package nestbench.solver.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import nestbench.Fixtures;
import nestbench.model.job.Job;
import nestbench.model.plan.Summary;
import org.junit.jupiter.api.Test;

class SawBoundsTest {
    /** The two items never share a size, which brute force would not see. */
    private static Job tinyJob(SplittableRandom random) {
        return Fixtures.job("""
                {'format': 2, 'rules': {'saw': {'book': %d, 'load': %d, 'cut': %d, 'turn': %d, 'rate': %d}},
                 'sheets': [{'id': 'S', 'length': %d, 'width': %d, 'cost': %d}],
                 'items': [{'id': 1, 'length': 4, 'width': %d, 'quantity': %d, 'rotate': %b}, {'id': 2, 'length': %d, 'width': 3, 'quantity': %d}]}
                """.formatted(
                        random.nextInt(1, 5),
                        random.nextInt(60),
                        random.nextInt(20),
                        random.nextInt(20),
                        36 * random.nextInt(1, 30),
                        random.nextInt(6, 9),
                        random.nextInt(6, 9),
                        random.nextInt(1, 20),
                        2 * random.nextInt(1, 4),
                        random.nextInt(1, 6),
                        random.nextBoolean(),
                        3 * random.nextInt(1, 3),
                        random.nextInt(1, 5)));
    }

    @Test
    void noBoundIsAboveTheLeastTotalCostAndAutoComesNearIt() {
        SplittableRandom random = new SplittableRandom(1);
        double found = 0;
        double least = 0;
        for (int round = 0; round < 120; round++) {
            Job job = tinyJob(random);
            double optimum = new SawBruteForce(job).leastTotalCost();
            Summary auto = Fixtures.solve(job, "auto", 6_000).summary();
            Summary exact = Fixtures.solve(job, "exact", 1_000).summary();

            assertThat(List.of(auto.bound(), exact.bound()))
                    .allMatch(bound -> bound.doubleValue() <= optimum + 1e-5, "at most " + optimum);
            assertThat(auto.totalCost().doubleValue()).isGreaterThanOrEqualTo(optimum - 1e-5);
            found += auto.totalCost().doubleValue();
            least += optimum;
        }
        assertThat(found / least).isLessThan(1.01);
    }
}
