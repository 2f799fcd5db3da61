/** Turns text files and workbooks into rows of cells, with no idea yet of what the cells mean. */
@NullMarked
package nestbench.io.grid;

import org.jspecify.annotations.NullMarked;
