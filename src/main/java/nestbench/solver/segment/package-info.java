/** Two-segment layouts of homogeneous blocks (Ji et al. 2012), and the two baselines that are special cases of them. */
@NullMarked
package nestbench.solver.segment;

import org.jspecify.annotations.NullMarked;
