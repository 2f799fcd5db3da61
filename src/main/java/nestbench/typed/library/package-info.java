/** A shop's library as rows of text. */
@NullMarked
package nestbench.typed.library;

import org.jspecify.annotations.NullMarked;
