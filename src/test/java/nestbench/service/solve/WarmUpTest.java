package nestbench.service.solve;

import static org.assertj.core.api.Assertions.assertThat;

import nestbench.Fixtures;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    /** A fault in one would be shown to a planner who has asked for nothing. */
    @Test
    void itsOrdersCanBePlannedWhole() {
        for (int index = 0; index < 8; index++) {
            assertThat(Fixtures.solve(WarmUp.order(index), "auto", 200).unplaced())
                    .isEmpty();
        }
    }
}
