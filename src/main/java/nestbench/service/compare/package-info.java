/** Comparing methods, or prices of the saw's time, on one job. */
@NullMarked
package nestbench.service.compare;

import org.jspecify.annotations.NullMarked;
