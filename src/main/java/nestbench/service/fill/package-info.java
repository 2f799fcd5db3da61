/** Cutting more from what a layout leaves: extras, and sets that no method can plan. */
@NullMarked
package nestbench.service.fill;

import org.jspecify.annotations.NullMarked;
