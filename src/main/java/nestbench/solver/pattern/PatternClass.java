package nestbench.solver.pattern;

import nestbench.solver.solution.Solution;

/** A kind of layout, with a way to find the most valuable one. */
public interface PatternClass {
    /** Throws {@link OutOfTime} if the request's search ends first. */
    LayoutAnswer generate(LayoutRequest request);

    /** Quickly adds sheets of this class to a partial solution, until no spare stock takes any part that is left. */
    Solution complete(Solution partial);

    /** Whether the class holds every layout that the rules allow, so that its optimum bounds all plans. */
    default boolean holdsEveryLayout() {
        return false;
    }

    /** Whether its layouts need no cut after this many stages, not even to trim a part. */
    default boolean needsNoTrimmingAfter(int stages) {
        return false;
    }
}
