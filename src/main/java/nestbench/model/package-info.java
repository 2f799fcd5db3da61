/**
 * Jobs and plans as immutable values.
 *
 * <p>Every length here is a {@code long} that counts millionths of the job's unit, so that no fit is ever decided in
 * floating point. {@link nestbench.model.geometry.Lengths} converts to and from decimals. Areas and money are {@code BigDecimal}.
 */
@NullMarked
package nestbench.model;

import org.jspecify.annotations.NullMarked;
