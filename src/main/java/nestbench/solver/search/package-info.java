/** The tools of a search: when it ends, its threads, its random numbers, and the best solution so far. */
@NullMarked
package nestbench.solver.search;

import org.jspecify.annotations.NullMarked;
