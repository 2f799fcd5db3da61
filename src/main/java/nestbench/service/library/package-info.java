/** Keeping the shop's library. */
@NullMarked
package nestbench.service.library;

import org.jspecify.annotations.NullMarked;
