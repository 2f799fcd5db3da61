/** The window in which defects are drawn on their sheet. */
@NullMarked
package nestbench.ui.defects;

import org.jspecify.annotations.NullMarked;
