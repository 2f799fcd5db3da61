/** Step 3: says which rows count, and what they take from those above. */
@NullMarked
package nestbench.io.cutlist.rows;

import org.jspecify.annotations.NullMarked;
