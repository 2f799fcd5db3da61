/** What follows from a sound plan, and is not stored with it: totals, patterns, and the numbers of racks and sets. */
@NullMarked
package nestbench.model.figures;

import org.jspecify.annotations.NullMarked;
