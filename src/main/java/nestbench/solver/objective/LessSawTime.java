package nestbench.solver.objective;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import nestbench.model.job.Goal;
import nestbench.solver.recreate.Book;
import nestbench.solver.recreate.Target;
import nestbench.solver.recreate.Target.Limit;
import nestbench.solver.recreate.Target.Mode;
import nestbench.solver.search.Incumbent;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;

/** Keep the stock, and lay the parts out so that they take fewer cuts and turns. */
public final class LessSawTime implements Objective {
    /** A run of more cycles than this stays one pattern. */
    private static final int MOST_CYCLES_TO_PART = 3;

    @Override
    public boolean isWorthwhile(Incumbent incumbent) {
        return !incumbent.best().problem().hasCircles();
    }

    @Override
    public double timeShare() {
        return 1;
    }

    @Override
    public Target target() {
        return new Target(Mode.SAVE_TIME, Limit.NO_MORE, Limit.NO_MORE);
    }

    @Override
    public boolean isOnlyATieBreak(Incumbent incumbent) {
        return incumbent.isProved() || incumbent.best().problem().goal() == Goal.FILL;
    }

    @Override
    public boolean isWonSheetBySheet() {
        return true;
    }

    /** The largest offcut counts before time that has no price, so its sheet is left alone. */
    @Override
    public List<Pattern> candidates(Solution solution, List<Pattern> changeable) {
        Pattern kept = changeable.stream()
                .max(Comparator.comparingDouble(pattern -> pattern.effort().largestOffcut()))
                .filter(pattern -> pattern.effort().largestOffcut() > 0
                        && changeable.size() > 1
                        && !solution.problem().costing().pricesTime())
                .orElse(null);
        return changeable.stream().filter(pattern -> !pattern.equals(kept)).toList();
    }

    @Override
    public List<Book> booksOf(Solution sheets) {
        List<Book> books = new ArrayList<>();
        sheets.counts().forEach((pattern, count) -> {
            int book = sheets.problem().bookOf(pattern.supply());
            int full = count / book;
            books.addAll(
                    full > MOST_CYCLES_TO_PART
                            ? List.of(Book.of(pattern, full * book))
                            : Collections.nCopies(full, Book.of(pattern, book)));
            if (count % book > 0) {
                books.add(Book.of(pattern, count % book));
            }
        });
        return books;
    }
}
