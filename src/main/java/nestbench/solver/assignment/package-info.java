/** Proves that a small order needs its sheets, by trying every way to share out its parts. */
@NullMarked
package nestbench.solver.assignment;

import org.jspecify.annotations.NullMarked;
