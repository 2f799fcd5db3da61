/** Text as people type it, and how it is read: numbers, sizes, defects, and all the cells of a job. */
@NullMarked
package nestbench.typed;

import org.jspecify.annotations.NullMarked;
