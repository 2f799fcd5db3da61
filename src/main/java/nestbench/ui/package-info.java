/** The window. Each sub-package is one feature: views that only bind, and view models that hold no controls. */
@NullMarked
package nestbench.ui;

import org.jspecify.annotations.NullMarked;
