/** Strips ordered by a genetic algorithm, with a poor last sheet moved onto remnants (Dong et al. 2016). Section numbers are the paper's. */
@NullMarked
package nestbench.solver.stripga;

import org.jspecify.annotations.NullMarked;
