/**
 * Ruin and recreate on cut trees, after Gardeyn and Wauters (2022). An {@link nestbench.solver.recreate.Attempt} takes a
 * few sheets, pulls some parts out and puts them back, hundreds of thousands of times a second. Its state lives in flat
 * arrays, and a step allocates nothing.
 */
@NullMarked
package nestbench.solver.recreate;

import org.jspecify.annotations.NullMarked;
