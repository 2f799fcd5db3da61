/** The preview of a cut list, in which the planner checks and corrects how it is read. */
@NullMarked
package nestbench.ui.importing;

import org.jspecify.annotations.NullMarked;
