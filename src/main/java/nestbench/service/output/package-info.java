/** Exporting, quoting and printing a plan. */
@NullMarked
package nestbench.service.output;

import org.jspecify.annotations.NullMarked;
