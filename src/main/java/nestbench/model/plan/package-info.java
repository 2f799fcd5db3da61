/** How a job is cut: layouts with their parts and cuts, and the summary that a plan's file holds. */
@NullMarked
package nestbench.model.plan;

import org.jspecify.annotations.NullMarked;
