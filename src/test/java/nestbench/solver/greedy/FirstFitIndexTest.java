package nestbench.solver.greedy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.Fixtures;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Reduction;
import nestbench.solver.solution.Solution;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FirstFitIndexTest {
    @Property(tries = 60, seed = "1")
    void findsWhatLookingAtEveryDemandFinds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String items = IntStream.range(0, random.nextInt(1, 40))
                .mapToObj(row -> "{'id': %d, 'length': %d, 'width': %d, 'rotate': %b}"
                        .formatted(row, random.nextInt(1, 20), random.nextInt(1, 20), random.nextBoolean()))
                .collect(Collectors.joining(","));
        Problem problem = Reduction.of(Fixtures.job(
                        "{'sheets': [{'id': 'S', 'length': 20, 'width': 20}], 'items': [%s]}".formatted(items)))
                .get(0);
        Comparator<Demand> largestFirst = Comparator.comparingDouble(demand -> -demand.area());
        int[] wanted = Solution.empty(problem).wanted();
        FirstFitIndex index = new FirstFitIndex(problem, wanted, largestFirst);
        for (int question = 0; question < 100; question++) {
            int changed = random.nextInt(wanted.length);
            wanted[changed] = random.nextInt(2);
            index.setWanted(changed, wanted[changed] > 0);
            long length = random.nextInt(21);
            long width = random.nextInt(21);
            assertThat(index.firstFit(length, width))
                    .isEqualTo(IntStream.range(0, wanted.length)
                            .filter(demand ->
                                    wanted[demand] > 0 && problem.demand(demand).fits(length, width))
                            .boxed()
                            .min(Comparator.comparing(problem::demand, largestFirst))
                            .orElse(FirstFitIndex.NONE));
        }
    }
}
