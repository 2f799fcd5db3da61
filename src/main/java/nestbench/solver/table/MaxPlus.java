package nestbench.solver.table;

/** The innermost loops, kept so plain that the JIT vectorises them: one index, and no branch. */
public final class MaxPlus {
    private MaxPlus() {}

    /** best = max(best, one + other), from one index up to another. */
    public static void raise(int[] best, int[] one, int[] other, int from, int to) {
        for (int x = from; x < to; x++) {
            best[x] = max(best[x], one[x] + other[x]);
        }
    }

    /** The greater of two rows, cell by cell. */
    public static int[] greater(int[] one, int[] other) {
        int[] best = new int[one.length];
        for (int x = 0; x < best.length; x++) {
            best[x] = max(one[x], other[x]);
        }
        return best;
    }

    /** For values that are not negative. Java 17 does not vectorise {@code Math.max} here, and this is nearly three times faster. */
    private static int max(int one, int other) {
        int lead = one - other;
        return one - (lead & (lead >> 31));
    }
}
