/** The job as the planner types it. Cells hold text, so that a value that makes no sense stays in place, marked with why. */
@NullMarked
package nestbench.ui.order;

import org.jspecify.annotations.NullMarked;
