/** The print preview, with the choice of printer, pages and copies. */
@NullMarked
package nestbench.ui.print;

import org.jspecify.annotations.NullMarked;
