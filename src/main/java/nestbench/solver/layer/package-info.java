/** Layer layouts (Wang et al. 2010), and the simple blocks that fill their layers. */
@NullMarked
package nestbench.solver.layer;

import org.jspecify.annotations.NullMarked;
