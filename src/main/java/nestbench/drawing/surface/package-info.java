/** What is drawn on, whatever the device: surfaces and pages, colours and text. */
@NullMarked
package nestbench.drawing.surface;

import org.jspecify.annotations.NullMarked;
