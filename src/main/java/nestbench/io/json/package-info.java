/** Job and plan files. The format is described in docs/formats.md. */
@NullMarked
package nestbench.io.json;

import org.jspecify.annotations.NullMarked;
