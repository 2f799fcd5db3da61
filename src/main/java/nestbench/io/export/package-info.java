/** Plans as files for other programs and for paper. */
@NullMarked
package nestbench.io.export;

import org.jspecify.annotations.NullMarked;
