/** From trees of parts to the saw's cuts, and from those to fence settings and a beam saw's phases. */
@NullMarked
package nestbench.model.cutting;

import org.jspecify.annotations.NullMarked;
