package nestbench.solver;

import java.util.Optional;
import nestbench.model.job.Job;
import nestbench.solver.problem.Problem;
import nestbench.solver.rules.Refusal;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Solution;

/** A method of planning. It holds no state, so one instance serves any number of jobs at once. */
public interface Solver {
    /** The name by which commands and plan files know the method. */
    String id();

    /** One line on who wants it. It names no other method. */
    String purpose();

    /** Why the method cannot take this job, and what can; a method never ignores a rule. */
    Optional<Refusal> refusal(Job job);

    /** A complete solution, at once. It is what the planner gets if the search is stopped before it finds a better one. */
    Solution start(Problem problem);

    /** Offers better solutions and bounds to the search, until it is over or the method has nothing left to try. */
    void improve(Search search);
}
