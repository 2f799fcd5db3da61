/** A plan as the operator works through it: its books of sheets, the steps of each, and the sheets that are ticked off. */
@NullMarked
package nestbench.service.saw;

import org.jspecify.annotations.NullMarked;
