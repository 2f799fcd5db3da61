/** Making up a job: samples, matched sets, and several customers' orders together. */
@NullMarked
package nestbench.service.order;

import org.jspecify.annotations.NullMarked;
