/** A job reduced to whole numbers: one problem a material, of demands and supplies. */
@NullMarked
package nestbench.solver.problem;

import org.jspecify.annotations.NullMarked;
