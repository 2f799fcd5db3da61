/** What the commands and the window both do, with no JavaFX: choosing a method, solving, and opening and exporting plans. */
@NullMarked
package nestbench.service;

import org.jspecify.annotations.NullMarked;
