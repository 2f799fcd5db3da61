/** What every search asks: whether a layout may be cut, and what a plan costs. */
@NullMarked
package nestbench.solver.rules;

import org.jspecify.annotations.NullMarked;
