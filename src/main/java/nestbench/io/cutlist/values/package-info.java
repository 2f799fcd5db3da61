/** Step 4: reads the rows' values as items or stock. */
@NullMarked
package nestbench.io.cutlist.values;

import org.jspecify.annotations.NullMarked;
