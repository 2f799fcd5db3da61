/** What the features share: dialogs and threads behind interfaces, and small helpers for views. */
@NullMarked
package nestbench.ui.common;

import org.jspecify.annotations.NullMarked;
