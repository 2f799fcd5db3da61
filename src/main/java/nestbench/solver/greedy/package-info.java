/** A constructive method that is done in a moment at any size: the start of every search, and the finish of its leftovers. */
@NullMarked
package nestbench.solver.greedy;

import org.jspecify.annotations.NullMarked;
