/** Several methods on one job, side by side. */
@NullMarked
package nestbench.ui.compare;

import org.jspecify.annotations.NullMarked;
