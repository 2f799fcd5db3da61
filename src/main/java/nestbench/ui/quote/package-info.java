/** A plan's costs, and the window for its quote. */
@NullMarked
package nestbench.ui.quote;

import org.jspecify.annotations.NullMarked;
