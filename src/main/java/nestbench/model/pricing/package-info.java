/** What a plan costs in money, line by line, and the quote that follows from it. */
@NullMarked
package nestbench.model.pricing;

import org.jspecify.annotations.NullMarked;
