/** What a shop sets up once for all its jobs, and the tables of text in which it is edited, stored and exchanged. */
@NullMarked
package nestbench.model.library;

import org.jspecify.annotations.NullMarked;
