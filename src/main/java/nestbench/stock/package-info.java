/** The stock room: sheets and remnants kept across jobs in one SQLite file, always in millimetres. */
@NullMarked
package nestbench.stock;

import org.jspecify.annotations.NullMarked;
