/** From solutions to a plan: true sizes, labels, the order of the layouts, and the reasons for what is unplaced. */
@NullMarked
package nestbench.solver.assembly;

import org.jspecify.annotations.NullMarked;
