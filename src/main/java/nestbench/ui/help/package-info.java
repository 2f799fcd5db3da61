/** The manual, shown from the pages of {@code docs} that ship inside the program, so that it needs no network or browser. */
@NullMarked
package nestbench.ui.help;

import org.jspecify.annotations.NullMarked;
