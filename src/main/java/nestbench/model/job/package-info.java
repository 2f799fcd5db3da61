/** What is ordered, and the stock to cut it from. */
@NullMarked
package nestbench.model.job;

import org.jspecify.annotations.NullMarked;
