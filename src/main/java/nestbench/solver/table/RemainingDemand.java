package nestbench.solver.table;

/** How many parts of each demand a layout may still take. */
final class RemainingDemand {
    private final int[] left;
    private int runOuts;

    RemainingDemand(int[] available) {
        left = available.clone();
    }

    int left(int demand) {
        return left[demand];
    }

    /** Rises whenever a demand runs out, which makes every table stale. */
    int runOuts() {
        return runOuts;
    }

    boolean take(int demand) {
        if (left[demand] == 0) {
            return false;
        }
        if (--left[demand] == 0) {
            runOuts++;
        }
        return true;
    }
}
