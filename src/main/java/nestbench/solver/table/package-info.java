/**
 * The parts from which the classes of rectangular layout are built: raster points, knapsacks, and tables of the best value
 * for each size of piece. Tables assume unlimited parts. When a layout is traced out and a part runs out, the tables are
 * worked out again without it, so the rest of the layout is still the best of its class.
 */
@NullMarked
package nestbench.solver.table;

import org.jspecify.annotations.NullMarked;
