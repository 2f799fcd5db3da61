/** What a planner may decide about a list, and where its rows are going. */
@NullMarked
package nestbench.io.cutlist.choices;

import org.jspecify.annotations.NullMarked;
