/** The quote on paper. */
@NullMarked
package nestbench.drawing.quote;

import org.jspecify.annotations.NullMarked;
