package nestbench.solver;

import java.time.Duration;

/** How much searching a solve may do. */
public sealed interface Budget {
    /** Wall-clock time for the whole job. */
    record Time(Duration limit) implements Budget {}

    /** A number of the method's own moves for each material. The same job, seed and threads then give the same layouts. */
    record Steps(long limit) implements Budget {}

    static Budget seconds(double seconds) {
        return new Time(Duration.ofMillis(Math.round(seconds * 1000)));
    }
}
