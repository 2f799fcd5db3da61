/** Sets text for paper and pictures: it chooses a font for each character, shapes and orders it, and measures it. */
@NullMarked
package nestbench.io.fonts;

import org.jspecify.annotations.NullMarked;
