/** Step 2: says what each column holds, by its heading and its values. */
@NullMarked
package nestbench.io.cutlist.columns;

import org.jspecify.annotations.NullMarked;
