/** Drawings of layouts: whole, at one step of cutting, and as an overview of a plan. */
@NullMarked
package nestbench.drawing.layout;

import org.jspecify.annotations.NullMarked;
