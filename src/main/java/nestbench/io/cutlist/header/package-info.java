/** Finds the header, and what each of its headings says. */
@NullMarked
package nestbench.io.cutlist.header;

import org.jspecify.annotations.NullMarked;
