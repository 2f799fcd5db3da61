/** Circles punched from sheared strips (Zhao et al. 2007). */
@NullMarked
package nestbench.solver.circles;

import org.jspecify.annotations.NullMarked;
