/** Reads a PTX file as a job, and its patterns as layouts. {@link nestbench.io.ptx.read.PtxImport} is the way in. */
@NullMarked
package nestbench.io.ptx.read;

import org.jspecify.annotations.NullMarked;
