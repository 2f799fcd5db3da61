/** The words that go with jobs and plans, the same in the window, on paper and on the terminal. */
@NullMarked
package nestbench.drawing.captions;

import org.jspecify.annotations.NullMarked;
