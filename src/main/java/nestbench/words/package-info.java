/** The language that people read. Every other package may use it. */
@NullMarked
package nestbench.words;

import org.jspecify.annotations.NullMarked;
