/** The baselines: layouts of a given number of stages, and of any number. */
@NullMarked
package nestbench.solver.staged;

import org.jspecify.annotations.NullMarked;
