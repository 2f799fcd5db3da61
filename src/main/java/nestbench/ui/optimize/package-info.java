/** Choosing a method, running it in the background, and stopping it. */
@NullMarked
package nestbench.ui.optimize;

import org.jspecify.annotations.NullMarked;
