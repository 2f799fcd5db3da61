/** The sheet that is drawn large, and the changes that are made to it by hand. */
@NullMarked
package nestbench.ui.plan.edit;

import org.jspecify.annotations.NullMarked;
