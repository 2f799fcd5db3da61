package nestbench.solver.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import nestbench.solver.GeneratedOrders;
import nestbench.solver.search.Search;
import org.junit.jupiter.api.Test;

class RecombinationTest {
    @Test
    void cutsAnOrderInVolumeAtTrueSizesWithNoSurplus() {
        Search search = GeneratedOrders.searchOf(
                GeneratedOrders.of("{'id': 'S', 'length': 2440, 'width': 1220}", 25, 40, 900), 100_000);
        double greedy = GeneratedOrders.fillOf(search);
        new Recombination(search.problem(), 1).run(search);
        assertThat(GeneratedOrders.fillOf(search)).isGreaterThan(greedy + 0.02).isGreaterThan(0.95);
    }

    @Test
    void usesTheCheapStockOnlyAsFarAsItLasts() {
        Search search = GeneratedOrders.searchOf(
                GeneratedOrders.of(
                        "{'id': 'A', 'length': 2440, 'width': 1220, 'cost': 50}, {'id': 'B', 'length': 2440, 'width': 1220, 'cost': 5, 'quantity': 7}",
                        15,
                        20,
                        900),
                50_000);
        assertThat(new Recombination(search.problem(), 1).dive(search)).isTrue();
        assertThat(search.incumbent().best().spare()[1]).isZero();
        assertThat(search.incumbent().best().wanted()).containsOnly(0);
    }
}
