/** The search for jobs in which places and order matter: defects, racks, a listed pile, a charge by length. It builds
 * a plan part by part in cutting order: strips across a sheet, rows in a strip, cells in a row, and parts in a cell.
 * Lengths here are true ones, grown by one kerf. Whichever way a sheet lies, strips follow each other in x and rows in y. */
@NullMarked
package nestbench.solver.ordered;

import org.jspecify.annotations.NullMarked;
