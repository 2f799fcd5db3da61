/** The page on which a plan is reviewed. */
@NullMarked
package nestbench.ui.plan.view;

import org.jspecify.annotations.NullMarked;
