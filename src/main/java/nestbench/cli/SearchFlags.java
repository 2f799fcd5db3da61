package nestbench.cli;

import nestbench.model.BadInputException;
import nestbench.solver.Budget;
import nestbench.solver.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how long and how to search. */
final class SearchFlags {
    private static final double LONGEST_SECONDS = 1e7;
    private static final int MOST_THREADS = 256;

    @Option(names = "--time", paramLabel = "SECONDS", description = "The most that a search may take (default 10).")
    private @Nullable Double seconds;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "In place of --time: stop after N steps, with repeatable layouts.")
    private @Nullable Long steps;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random choices (default 1).")
    private long seed = SolveOptions.DEFAULT_SEED;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads search (default: one a core).")
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    SolveOptions options() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads " + threads + " is out of range; give 1 to " + MOST_THREADS + ".");
        }
        return new SolveOptions(budget(), seed, threads);
    }

    private Budget budget() {
        if (steps == null) {
            double limit = seconds == null ? SolveOptions.DEFAULT_SECONDS : seconds;
            if (Double.isNaN(limit) || limit < 0 || limit > LONGEST_SECONDS) {
                throw new BadInputException(
                        "--time " + limit + " is out of range; give a number of seconds, such as 10.");
            }
            return Budget.seconds(limit);
        }
        if (seconds != null) {
            throw new BadInputException(
                    "--time and --steps are both given; a search runs to one or the other, so leave one out.");
        }
        if (steps < 0) {
            throw new BadInputException("--steps " + steps + " is negative; give 0 or more.");
        }
        return new Budget.Steps(steps);
    }
}
