/** The commands: a thin front on the service layer. */
@NullMarked
package nestbench.cli;

import org.jspecify.annotations.NullMarked;
