/** Cut trees on supplies, and solutions made of them. All are immutable. */
@NullMarked
package nestbench.solver.solution;

import org.jspecify.annotations.NullMarked;
