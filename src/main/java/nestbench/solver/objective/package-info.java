/** What auto pursues, a class for each thing that makes a plan better. Each says when it applies, on which sheets, and with what limits. */
@NullMarked
package nestbench.solver.objective;

import org.jspecify.annotations.NullMarked;
