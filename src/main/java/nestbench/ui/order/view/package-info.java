/** The page on which a job is entered. */
@NullMarked
package nestbench.ui.order.view;

import org.jspecify.annotations.NullMarked;
