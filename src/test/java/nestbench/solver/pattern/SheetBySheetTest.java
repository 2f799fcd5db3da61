package nestbench.solver.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import nestbench.Fixtures;
import nestbench.solver.GeneratedOrders;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import org.junit.jupiter.api.Test;

class SheetBySheetTest {
    @Test
    void fillsSheetsOfManySizesOfPartFarBetterThanTheGreedyPlan() {
        Search search = GeneratedOrders.searchOf(
                GeneratedOrders.of("{'id': 'S', 'length': 2440, 'width': 1220}", 600, 1, 900), 60_000);
        double greedy = GeneratedOrders.fillOf(search);
        new SheetBySheet(search).run();
        assertThat(GeneratedOrders.fillOf(search)).isGreaterThan(greedy + 0.01).isGreaterThan(0.95);
    }

    @Test
    void keepsToTheStockThatItIsGivenAndLeavesTheRestOut() {
        Search search = GeneratedOrders.searchOf(
                GeneratedOrders.of(
                        "{'id': 'A', 'length': 2440, 'width': 1220}, {'id': 'B', 'length': 2000, 'width': 1000}",
                        80,
                        1,
                        900),
                2_000);
        Solution plan = new SheetBySheet(search).pass(new int[] {1, 2}, search.termination());
        assertThat(plan.counts().keySet()).extracting(Pattern::supply).containsExactlyInAnyOrder(0, 1, 1);
        assertThat(plan.wanted()).containsOnly(0, 1);
    }

    @Test
    void keepsTheRemnantsAsTheyWereFilledIfThoseComeFirst() {
        Search search = GeneratedOrders.searchOf(
                Fixtures.job("""
                {'rules': {'remnants': 'first'}, 'sheets': [{'id': 'S', 'length': 2440, 'width': 1220}],
                 'remnants': [{'id': 'R', 'length': 1500, 'width': 1000, 'quantity': 3}], 'items': [%s]}""".formatted(GeneratedOrders.items("", 900, 1, 900, 1))), 60_000);
        Solution greedy = search.incumbent().best();
        new SheetBySheet(search).run();
        assertThat(search.incumbent().best().sheets()).isLessThan(greedy.sheets());
        assertThat(search.incumbent().best().onRemnants().counts())
                .hasSize(3)
                .isEqualTo(greedy.onRemnants().counts());
    }
}
