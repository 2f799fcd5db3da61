/** The frame that holds the features together, and the file that is open in it. */
@NullMarked
package nestbench.ui.main;

import org.jspecify.annotations.NullMarked;
