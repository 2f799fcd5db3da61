/** The plan on screen: its figures, its layouts, and exporting it. */
@NullMarked
package nestbench.ui.plan;

import org.jspecify.annotations.NullMarked;
