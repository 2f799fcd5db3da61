/** Tables and forms of typed text, edited as in a spreadsheet, with marks and undo. */
@NullMarked
package nestbench.ui.table;

import org.jspecify.annotations.NullMarked;
