/** The stock room's window, and releasing a plan. */
@NullMarked
package nestbench.ui.stockroom;

import org.jspecify.annotations.NullMarked;
