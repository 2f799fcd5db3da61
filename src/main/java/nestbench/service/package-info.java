/** What the commands and the window both do, with no JavaFX: a sub-package for each of a planner's tasks. */
@NullMarked
package nestbench.service;

import org.jspecify.annotations.NullMarked;
