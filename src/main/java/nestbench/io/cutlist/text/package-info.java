/** The words, sizes and amounts in cells, which every step reads. */
@NullMarked
package nestbench.io.cutlist.text;

import org.jspecify.annotations.NullMarked;
