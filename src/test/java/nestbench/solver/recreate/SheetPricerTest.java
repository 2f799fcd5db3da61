package nestbench.solver.recreate;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import nestbench.Fixtures;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Reduction;
import nestbench.solver.search.Termination;
import nestbench.solver.solution.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SheetPricerTest {
    private static final Problem PROBLEM = Reduction.of(Fixtures.job("""
            {'sheets': [{'id': 'A', 'length': 100, 'width': 100}, {'id': 'B', 'length': 100, 'width': 50}], 'items': [
              {'id': 1, 'length': 50, 'width': 50, 'quantity': 9}, {'id': 2, 'length': 100, 'width': 25, 'quantity': 9}]}""")).get(0);
    private static final Termination ENDLESS = Termination.afterSteps(1, () -> false);
    private static final double[] PRICES = {3, 2};

    private final SheetPricer pricer = new SheetPricer(PROBLEM, 1, 1);

    private Pattern best(int squares, int strips) {
        pricer.use(PRICES, new int[] {squares, strips});
        return requireNonNull(pricer.improve(null, 0, 200, 0, ENDLESS));
    }

    @Test
    void takesTheDearerPartsAsFarAsTheyAreAvailable() {
        assertThat(best(9, 9).worthAt(PRICES)).isEqualTo(12);
        assertThat(best(3, 9).worthAt(PRICES)).isEqualTo(10);
        assertThat(best(1, 1).worthAt(PRICES)).isEqualTo(5);
    }

    @Test
    void givesNothingThatIsNotAboveTheFloor() {
        assertThat(pricer.improve(best(9, 9), 0, 200, 12, ENDLESS)).isNull();
    }

    @Test
    void cutsAStartDownToTheQuantitiesAndToSmallerStock() {
        Pattern fourSquares = best(9, 9);
        pricer.use(PRICES, new int[] {3, 0});
        assertThat(requireNonNull(pricer.improve(fourSquares, 0, 1, 0, ENDLESS)).parts())
                .isEqualTo(3);
        assertThat(requireNonNull(pricer.improve(fourSquares, 1, 50, 0, ENDLESS))
                        .parts())
                .isEqualTo(2);
    }

    @Test
    @Timeout(60)
    void whenStoppedItGivesTheBestSoFar() {
        pricer.use(PRICES, new int[] {9, 9});
        assertThat(pricer.improve(null, 0, Integer.MAX_VALUE, 0, Termination.afterSteps(1, () -> true)))
                .isNotNull();
    }
}
