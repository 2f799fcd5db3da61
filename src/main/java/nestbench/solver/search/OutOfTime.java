package nestbench.solver.search;

/** Unwinds a table that is half built when its search ends. */
public final class OutOfTime extends RuntimeException {
    OutOfTime() {
        super(null, null, false, false);
    }
}
