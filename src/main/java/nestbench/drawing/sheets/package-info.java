/** The cutting sheets: pages of drawings and lists for the saw. */
@NullMarked
package nestbench.drawing.sheets;

import org.jspecify.annotations.NullMarked;
