/** The shop's library: its window, and what passes between it and the open job. */
@NullMarked
package nestbench.ui.library;

import org.jspecify.annotations.NullMarked;
