package nestbench.solver.pattern;

import java.util.Arrays;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.solution.Pattern;

/**
 * Values as whole points, since tables of {@code int} are half the size and the JIT vectorises their loops. The scale is
 * such that no sheet can hold more than an {@code int}.
 *
 * @param scale points for each unit of value
 */
record Points(int[] each, double scale) {
    /** Leaves room for rounding every one of a million parts up. */
    private static final double MOST_ON_A_SHEET = 2.1e9;

    /** Rounded up, so that a bound on points is a bound on value. Whole values that are small enough stay as they are. */
    static Points of(Problem problem, double[] values) {
        double largestSheet =
                problem.supplies().stream().mapToDouble(Supply::area).max().orElseThrow();
        double most = 0;
        boolean whole = true;
        for (int demand = 0; demand < values.length; demand++) {
            double area = problem.demand(demand).area();
            most = Math.max(most, (values[demand] > 0 ? values[demand] : 0) * largestSheet / area);
            whole &= values[demand] == Math.rint(values[demand]);
        }
        double tiniestPart =
                problem.demands().stream().mapToDouble(Demand::area).min().orElseThrow();
        double room = Math.max(1, MOST_ON_A_SHEET - largestSheet / tiniestPart);
        double scale = most == 0 || (whole && most <= room && most > 1e3) ? 1 : room / most;
        return new Points(
                Arrays.stream(values)
                        .mapToInt(value -> (int) Math.max(0, Math.ceil(value * scale)))
                        .toArray(),
                scale);
    }

    long on(Pattern pattern) {
        long sum = 0;
        for (int kind = 0; kind < pattern.kinds(); kind++) {
            sum += (long) each[pattern.demand(kind)] * pattern.copies(kind);
        }
        return sum;
    }
}
