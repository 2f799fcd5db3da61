package nestbench.solver;

import nestbench.solver.problem.Problem;
import nestbench.solver.search.Search;

/** A method whose search for less stock can be left and taken up again, so that time can go to the materials that gain by it. */
public interface StockSaver extends Solver {
    /** Whether the two methods below, in turn, do for this problem what {@link #improve} does. */
    boolean savesStockApart(Problem problem);

    void saveStock(Search search);

    /** Keeps the stock, and makes the plan better in other ways. */
    void easeCutting(Search search);
}
