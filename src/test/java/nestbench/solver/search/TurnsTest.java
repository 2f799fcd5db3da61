package nestbench.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TurnsTest {
    /** Steps stand in for the clock. Each task is its own weight, and uses its whole turn unless it is the one that ends early. */
    private static Map<Integer, Long> stepsGiven(int endingEarly) {
        Map<Integer, Long> given = new LinkedHashMap<>();
        new Turns<Integer>(List.of(3, 1, 2, 4), Integer::doubleValue, Termination.afterSteps(1_000, () -> false), 1)
                .take((task, turn) -> {
                    long steps = Math.round(turn.time().stepsLeft());
                    given.put(task, steps);
                    turn.time().spend(task == endingEarly ? 0 : steps);
                });
        return given;
    }

    @Test
    void eachTaskHasItsShareByWeight() {
        assertThat(stepsGiven(0))
                .hasSize(4)
                .allSatisfy((task, steps) -> assertThat(steps).isBetween(100L * task - 2, 100L * task + 2));
    }

    @Test
    void whatOneLeavesGoesToThoseAfterIt() {
        Map<Integer, Long> given = stepsGiven(1);
        assertThat(given.get(2) + given.get(3) + given.get(4)).isEqualTo(1_000);
    }
}
