/** The small pictures that explain the rules of a machine. */
@NullMarked
package nestbench.ui.pictures;

import org.jspecify.annotations.NullMarked;
