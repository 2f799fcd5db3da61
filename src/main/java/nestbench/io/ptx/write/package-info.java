/** Writes a plan in PTX, the pattern exchange format that beam saws take. */
@NullMarked
package nestbench.io.ptx.write;

import org.jspecify.annotations.NullMarked;
