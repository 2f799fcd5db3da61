/** Importing a cut list into a job. */
@NullMarked
package nestbench.service.lists;

import org.jspecify.annotations.NullMarked;
