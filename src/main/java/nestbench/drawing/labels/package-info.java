/** Labels for parts, stacks and offcuts. */
@NullMarked
package nestbench.drawing.labels;

import org.jspecify.annotations.NullMarked;
