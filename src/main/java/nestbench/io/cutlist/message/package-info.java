/** Makes cells of running text, such as "Side 720 x 560, 4 pcs". */
@NullMarked
package nestbench.io.cutlist.message;

import org.jspecify.annotations.NullMarked;
