/** What a job may not hold, placed so that a file can name the line and a table can mark the cell. */
@NullMarked
package nestbench.model.faults;

import org.jspecify.annotations.NullMarked;
