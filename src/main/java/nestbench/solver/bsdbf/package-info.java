/**
 * Big item, small item, divide-and-conquer best fit (Wang, Liu and Chen 2017). Section numbers in this package are the
 * paper's. Nothing here is random, or depends on a thread.
 */
@NullMarked
package nestbench.solver.bsdbf;

import org.jspecify.annotations.NullMarked;
