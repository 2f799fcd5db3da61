/**
 * What the pattern methods share above their tables. A {@link nestbench.solver.pattern.PatternClass} finds the most valuable
 * layout of its kind for one sheet; with that, this package fills a sheet, or cuts a whole order by column generation.
 */
@NullMarked
package nestbench.solver.pattern;

import org.jspecify.annotations.NullMarked;
