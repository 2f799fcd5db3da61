/**
 * Understands cut lists as people send them. The steps are the packages {@code cells}, {@code columns}, {@code rows} and {@code values},
 * and {@link nestbench.io.cutlist.CutList} is their result. Whatever is guessed, skipped or refused is a note.
 */
@NullMarked
package nestbench.io.cutlist;

import org.jspecify.annotations.NullMarked;
