/** Step 1: finds the cells of a file or a pasted text. */
@NullMarked
package nestbench.io.cutlist.cells;

import org.jspecify.annotations.NullMarked;
