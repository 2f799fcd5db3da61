package nestbench.solver.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SimplexTest {
    /** A feasible solution and feasible duals of equal value prove each other optimal, so no second solver is needed. */
    @Property(tries = 200, seed = "1")
    void endsWithDualsThatProveItsAnswer(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(1, 12);
        List<Simplex.Row> rows = IntStream.range(0, size)
                .mapToObj(row -> row % 4 == 3
                        ? Simplex.Row.atMost(random.nextInt(1, 9))
                        : Simplex.Row.atLeast(random.nextInt(1, 50), 100))
                .toList();
        List<double[]> columns = Stream.generate(() -> random.ints(size, -3, 4)
                        .mapToDouble(entry -> Math.max(0, entry))
                        .toArray())
                .limit(30)
                .toList();
        Simplex simplex = new Simplex(rows);
        for (double[] column : columns) {
            simplex.addColumn(1, IntStream.range(0, size).toArray(), column);
            simplex.solve(() -> {});
        }

        double[] made = new double[size];
        double[] cost = {0};
        simplex.forEachPositive((column, times) -> {
            cost[0] += times;
            Arrays.setAll(made, row -> made[row] + times * columns.get(column)[row]);
        });
        double dualValue = 0;
        for (int row = 0; row < size; row++) {
            double missing = rows.get(row).bound() - made[row];
            cost[0] += rows.get(row).isFloor() ? 100 * Math.max(0, missing) : 0;
            assertThat(rows.get(row).isFloor() ? simplex.dual(row) : Math.min(missing, -simplex.dual(row)))
                    .isGreaterThan(-1e-4);
            dualValue += rows.get(row).bound() * simplex.dual(row);
        }
        assertThat(columns)
                .allMatch(column -> IntStream.range(0, size)
                                .mapToDouble(row -> column[row] * simplex.dual(row))
                                .sum()
                        <= 1 + 1e-6);
        assertThat(cost[0]).isCloseTo(dualValue, within(0.01));
    }
}
