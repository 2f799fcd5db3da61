/** Files: reading them with errors that a user can act on, and writing them so that a failure loses nothing. */
@NullMarked
package nestbench.io;

import org.jspecify.annotations.NullMarked;
