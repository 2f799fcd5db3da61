/** Plans side by side, with their figures and the chart of material against time. */
@NullMarked
package nestbench.drawing.comparison;

import org.jspecify.annotations.NullMarked;
