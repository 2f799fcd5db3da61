/**
 * The solver API. A {@link nestbench.solver.Planner} reduces a job to one whole-number problem a material, has a
 * {@link nestbench.solver.Solver} work on each, and puts their solutions together as a plan. The methods are in
 * sub-packages.
 */
@NullMarked
package nestbench.solver;

import org.jspecify.annotations.NullMarked;
