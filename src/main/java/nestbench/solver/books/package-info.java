/** The search for plans that a saw cuts in few cycles, by laying out whole books of sheets at once. */
@NullMarked
package nestbench.solver.books;

import org.jspecify.annotations.NullMarked;
