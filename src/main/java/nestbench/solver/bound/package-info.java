/** Proofs of what no plan can beat. A false bound would end a search early and mislead the planner, so they are worked in whole numbers. */
@NullMarked
package nestbench.solver.bound;

import org.jspecify.annotations.NullMarked;
