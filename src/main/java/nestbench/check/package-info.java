/** The judge of plans. It works from the geometry alone and shares no code with the solvers. */
@NullMarked
package nestbench.check;

import org.jspecify.annotations.NullMarked;
