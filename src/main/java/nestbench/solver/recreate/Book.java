package nestbench.solver.recreate;

import java.util.Collections;
import java.util.List;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Sheets that ruin and recreate lays out alike. Their number stays as it is; a part enters or leaves all of them at once.
 *
 * @param pattern what they start with, or null for nothing
 */
public record Book(int supply, int sheets, @Nullable Pattern pattern) {
    public static Book of(Pattern pattern, int sheets) {
        return new Book(pattern.supply(), sheets, pattern);
    }

    /** A book of one for each sheet. */
    public static List<Book> singlesOf(Solution solution) {
        return solution.counts().entrySet().stream()
                .flatMap(run -> Collections.nCopies(run.getValue(), of(run.getKey(), 1)).stream())
                .toList();
    }
}
