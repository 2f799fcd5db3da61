package nestbench.solver.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * A revised primal simplex for the master of column generation: few rows, sparse columns added between solves, and a
 * basis that is kept from one solve to the next. It stands in for a library because it is many times faster in that loop;
 * docs/benchmarks.md has the figures. Nothing is proved by its arithmetic: bounds are rebuilt from its duals in whole numbers.
 */
final class Simplex {
    private static final double TOLERANCE = 1e-9;
    private static final double LEAST_PIVOT = 1e-7;

    /** Right-hand sides are nudged apart by up to this much, so that ties, and with them cycling, do not arise. */
    private static final double NUDGE = 1e-7;

    private static final int MOST_PIVOTS_A_ROW = 60;

    /**
     * A constraint. Its first basic variable is a slack for "at most", and for "at least" a shortage with a price.
     */
    record Row(double bound, boolean isFloor, double shortageCost) {
        static Row atLeast(double bound, double shortageCost) {
            return new Row(bound, true, shortageCost);
        }

        static Row atMost(double bound) {
            return new Row(bound, false, 0);
        }
    }

    private record Column(double cost, int[] rows, double[] coefficients) {}

    private final int size;
    private final List<Column> columns = new ArrayList<>();
    private final int ownColumns;

    /** The inverse of the basis, a row for each basic variable. */
    private final double[][] inverse;

    private final int[] basic;
    private final double[] values;
    private final double[] duals;
    private final double[] direction;
    private int scanFrom;

    Simplex(List<Row> rows) {
        size = rows.size();
        inverse = new double[size][size];
        basic = new int[size];
        values = new double[size];
        duals = new double[size];
        direction = new double[size];
        SplittableRandom nudges = new SplittableRandom(size);
        for (int index = 0; index < size; index++) {
            Row row = rows.get(index);
            inverse[index][index] = 1;
            basic[index] = columns.size();
            values[index] = row.bound() + NUDGE * nudges.nextDouble() * (row.isFloor() ? -1 : 1);
            duals[index] = row.shortageCost();
            addColumn(row.shortageCost(), new int[] {index}, new double[] {1});
            if (row.isFloor()) {
                addColumn(0, new int[] {index}, new double[] {-1});
            }
        }
        ownColumns = columns.size();
    }

    void addColumn(double cost, int[] rows, double[] coefficients) {
        columns.add(new Column(cost, rows, coefficients));
    }

    /** @param heartbeat run before each pivot; it may throw, and the solution in hand stays feasible */
    void solve(Runnable heartbeat) {
        for (int pivots = 0; pivots < MOST_PIVOTS_A_ROW * size; pivots++) {
            heartbeat.run();
            int entering = entering();
            if (entering < 0 || !pivot(entering)) {
                return;
            }
        }
    }

    double objective() {
        return IntStream.range(0, size)
                .mapToDouble(row -> values[row] * columns.get(basic[row]).cost())
                .sum();
    }

    double dual(int row) {
        return duals[row];
    }

    /** Gives the value of each added column that is above zero, by the order in which it was added. */
    void forEachPositive(BiConsumer<Integer, Double> action) {
        for (int row = 0; row < size; row++) {
            if (basic[row] >= ownColumns && values[row] > 1e3 * NUDGE) {
                action.accept(basic[row] - ownColumns, values[row]);
            }
        }
    }

    /** The best column of the first stretch that has a good one; looking at them all each time would cost more than it saves. */
    private int entering() {
        int best = -1;
        double least = -TOLERANCE;
        int stretch = Math.max(200, 4 * size);
        for (int seen = 0; seen < columns.size() && (best < 0 || seen < stretch); seen++) {
            scanFrom = scanFrom + 1 < columns.size() ? scanFrom + 1 : 0;
            double reduced = reducedCost(columns.get(scanFrom));
            if (reduced < least) {
                least = reduced;
                best = scanFrom;
            }
        }
        return best;
    }

    private double reducedCost(Column column) {
        return column.cost() - times(duals, column);
    }

    private static double times(double[] dense, Column column) {
        double sum = 0;
        for (int entry = 0; entry < column.rows().length; entry++) {
            sum += dense[column.rows()[entry]] * column.coefficients()[entry];
        }
        return sum;
    }

    private boolean pivot(int entering) {
        Column column = columns.get(entering);
        int leaving = -1;
        double step = Double.POSITIVE_INFINITY;
        for (int row = 0; row < size; row++) {
            direction[row] = times(inverse[row], column);
            if (direction[row] > LEAST_PIVOT && Math.max(0, values[row]) / direction[row] < step) {
                step = Math.max(0, values[row]) / direction[row];
                leaving = row;
            }
        }
        if (leaving < 0) {
            return false;
        }
        double[] pivotRow = inverse[leaving];
        double scale = 1 / direction[leaving];
        for (int index = 0; index < size; index++) {
            pivotRow[index] *= scale;
        }
        addMultiple(duals, pivotRow, reducedCost(column));
        for (int row = 0; row < size; row++) {
            if (row != leaving && Math.abs(direction[row]) > 1e-13) {
                addMultiple(inverse[row], pivotRow, -direction[row]);
                values[row] -= step * direction[row];
            }
        }
        values[leaving] = step;
        basic[leaving] = entering;
        return true;
    }

    private static void addMultiple(double[] target, double[] source, double factor) {
        for (int index = 0; index < target.length; index++) {
            target[index] += factor * source[index];
        }
    }
}
