/** A plan's layouts as a list and a grid, to search, sort and filter. */
@NullMarked
package nestbench.ui.plan.browse;

import org.jspecify.annotations.NullMarked;
