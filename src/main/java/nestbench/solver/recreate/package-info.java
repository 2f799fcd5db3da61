/**
 * Ruin and recreate on cut trees, after Gardeyn and Wauters (2022). A {@link nestbench.solver.recreate.RuinAndRecreate} takes a
 * few sheets, pulls some parts out and puts them back, hundreds of thousands of times a second. Its state lives in flat
 * arrays, and a step allocates nothing.
 */
@NullMarked
package nestbench.solver.recreate;

import org.jspecify.annotations.NullMarked;
