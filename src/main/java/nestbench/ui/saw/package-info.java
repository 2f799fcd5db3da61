/** The full-screen view that takes the operator through a plan, one setting of the fence at a time. */
@NullMarked
package nestbench.ui.saw;

import org.jspecify.annotations.NullMarked;
