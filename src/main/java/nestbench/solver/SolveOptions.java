package nestbench.solver;

/** The settings of one solve. */
public record SolveOptions(Budget budget, long seed, int threads) {
    public static final int DEFAULT_SECONDS = 10;
    public static final long DEFAULT_SEED = 1;

    /** With the usual seed, on all cores. */
    public static SolveOptions of(Budget budget) {
        return new SolveOptions(budget, DEFAULT_SEED, Runtime.getRuntime().availableProcessors());
    }
}
