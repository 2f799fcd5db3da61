/** A planner's changes by hand. Each takes a plan and gives another that has passed the checker, or says which rule forbids it. */
@NullMarked
package nestbench.service.edit;

import org.jspecify.annotations.NullMarked;
