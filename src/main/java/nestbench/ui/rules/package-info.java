/** A job's rules, as they are typed. */
@NullMarked
package nestbench.ui.rules;

import org.jspecify.annotations.NullMarked;
