/** Keeping the stock room. */
@NullMarked
package nestbench.service.stock;

import org.jspecify.annotations.NullMarked;
