/** Matched sets, which the methods plan as single blocks. */
@NullMarked
package nestbench.solver.sets;

import org.jspecify.annotations.NullMarked;
