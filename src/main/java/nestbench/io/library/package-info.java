/** A shop's library as a spreadsheet. */
@NullMarked
package nestbench.io.library;

import org.jspecify.annotations.NullMarked;
