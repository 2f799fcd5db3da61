package nestbench.solver.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nestbench.Fixtures;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Reduction;
import nestbench.solver.solution.Pattern;
import org.junit.jupiter.api.Test;

class CuttingOrderTest {
    @Test
    void aShuffledChainOfPatternsIsCutFromOneEndToTheOther() {
        Problem problem = Reduction.of(Fixtures.manySizes("")).get(0);
        List<Pattern> chain = IntStream.range(0, 40)
                .mapToObj(link -> new Pattern(
                        problem, 0, CutTree.row(Axis.Y, List.of(problem.single(link), problem.single(link + 1)))))
                .toList();
        List<Pattern> shuffled = new ArrayList<>(chain);
        Collections.shuffle(shuffled, new Random(1));

        List<Integer> links = CuttingOrder.of(shuffled, problem.demands().size(), 1).stream()
                .map(chain::indexOf)
                .toList();

        assertThat(links).hasSize(40).doesNotHaveDuplicates();
        assertThat(IntStream.range(1, 40).map(place -> Math.abs(links.get(place) - links.get(place - 1))))
                .containsOnly(1);
    }
}
