/** How a shop cuts: its kerf and trims, its machine's limits, and its saw's times. */
@NullMarked
package nestbench.model.rules;

import org.jspecify.annotations.NullMarked;
