/** Opening and saving jobs and plans. */
@NullMarked
package nestbench.service.files;

import org.jspecify.annotations.NullMarked;
