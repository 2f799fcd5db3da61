/** Nestbench plans how sheets get cut. docs/architecture.md maps the packages. */
@NullMarked
package nestbench;

import org.jspecify.annotations.NullMarked;
