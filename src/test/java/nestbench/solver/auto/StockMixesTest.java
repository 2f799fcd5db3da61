package nestbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import nestbench.solver.GeneratedOrders;
import nestbench.solver.search.Search;
import org.junit.jupiter.api.Test;

class StockMixesTest {
    @Test
    void findsAMixOfStockThatTheOrderAllButFills() {
        Search search = GeneratedOrders.searchOf(GeneratedOrders.of("""
                {'id': 'A', 'length': 2440, 'width': 1220, 'quantity': 3}, {'id': 'B', 'length': 2000, 'width': 1000, 'quantity': 3},
                {'id': 'C', 'length': 1500, 'width': 1500, 'quantity': 2}, {'id': 'D', 'length': 1700, 'width': 900, 'quantity': 4}""", 200, 1, 380), 60_000);
        double greedy = GeneratedOrders.fillOf(search);
        new StockMixes(search).run();
        assertThat(GeneratedOrders.fillOf(search)).isGreaterThan(greedy + 0.02).isGreaterThan(0.95);
    }
}
