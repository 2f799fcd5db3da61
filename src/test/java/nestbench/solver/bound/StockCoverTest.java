package nestbench.solver.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.model.job.Stock;
import nestbench.solver.problem.Supply;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StockCoverTest {
    @Property(tries = 300, seed = "1")
    void matchesTryingEveryMixOfStock(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Stock any = Fixtures.job("{'sheets': [{'id': 'S', 'length': 1, 'width': 1}]}")
                .sheets()
                .get(0);
        List<Supply> supplies = Stream.generate(() -> new Supply(
                        any,
                        random.nextInt(0, 30),
                        1,
                        random.nextInt(1, 6),
                        BigDecimal.valueOf(random.nextInt(0, 40), 1)))
                .limit(3)
                .toList();
        int load = random.nextInt(1, 200);

        Optional<BigDecimal> least = StockCover.leastCost(
                supplies,
                BigInteger.valueOf(load),
                supply -> BigInteger.valueOf(supplies.get(supply).length()));

        assertThat(least.map(BigDecimal::doubleValue))
                .isEqualTo(cheapest(supplies, load).map(BigDecimal::doubleValue));
    }

    private static Optional<BigDecimal> cheapest(List<Supply> supplies, long load) {
        if (supplies.isEmpty()) {
            return load <= 0 ? Optional.of(BigDecimal.ZERO) : Optional.empty();
        }
        Supply first = supplies.get(0);
        return IntStream.rangeClosed(0, first.quantity())
                .mapToObj(pieces -> cheapest(supplies.subList(1, supplies.size()), load - pieces * first.length())
                        .map(rest -> rest.add(first.cost().multiply(BigDecimal.valueOf(pieces)))))
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder());
    }
}
