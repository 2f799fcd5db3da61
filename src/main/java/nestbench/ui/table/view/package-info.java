/** The controls that show tables and forms, and make a table behave like a spreadsheet. */
@NullMarked
package nestbench.ui.table.view;

import org.jspecify.annotations.NullMarked;
