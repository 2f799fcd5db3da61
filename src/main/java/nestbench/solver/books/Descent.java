package nestbench.solver.books;

import nestbench.solver.solution.Solution;

/** A plan that is improved one regrouping at a time, and how many tries in a row have failed. Safe to share between threads. */
final class Descent {
    private Solution current;
    private int failures;

    Descent(Solution start) {
        current = start;
    }

    synchronized Solution current() {
        return current;
    }

    synchronized int failures() {
        return failures;
    }

    synchronized void fail() {
        failures++;
    }

    /** Unless another worker has moved on from that plan meanwhile. */
    synchronized void advance(Solution from, Solution to) {
        if (from.equals(current)) {
            current = to;
            failures = 0;
        }
    }
}
