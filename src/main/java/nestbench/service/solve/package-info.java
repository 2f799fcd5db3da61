/** Planning a job: the methods, and the checked and stoppable run of one. */
@NullMarked
package nestbench.service.solve;

import org.jspecify.annotations.NullMarked;
