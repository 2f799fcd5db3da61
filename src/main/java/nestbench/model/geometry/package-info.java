/** Lengths, units and shapes. A length is a {@code long} that counts millionths of the job's unit. */
@NullMarked
package nestbench.model.geometry;

import org.jspecify.annotations.NullMarked;
