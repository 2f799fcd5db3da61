/** Nestbench's own optimiser. */
@NullMarked
package nestbench.solver.auto;

import org.jspecify.annotations.NullMarked;
