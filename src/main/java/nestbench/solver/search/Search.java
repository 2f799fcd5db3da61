package nestbench.solver.search;

import nestbench.solver.problem.Problem;

/** All that a method is given to improve on its start. */
public record Search(Incumbent incumbent, Termination termination, long seed, int threads) {
    public Problem problem() {
        return incumbent.best().problem();
    }

    public Search within(Termination part) {
        return new Search(incumbent, part, seed, threads);
    }

    /** The same, for a share of what is left. */
    public Search forShare(double share) {
        return within(termination.portion(share));
    }

    public Search on(Incumbent other) {
        return new Search(other, termination, seed, threads);
    }
}
