/**
 * Understands cut lists as people send them. {@link nestbench.io.cutlist.cells.ListFile} finds the cells, and
 * {@link nestbench.io.cutlist.CutList} says what they mean. Whatever is guessed, skipped or refused is a note.
 */
@NullMarked
package nestbench.io.cutlist;

import org.jspecify.annotations.NullMarked;
