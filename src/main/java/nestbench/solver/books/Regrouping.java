package nestbench.solver.books;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nestbench.solver.problem.Problem;
import nestbench.solver.recreate.Book;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;

/**
 * Some of a solution's books with other numbers of sheets: one sheet fewer in all, or one cycle fewer. Ruin and recreate
 * then has to find room for the parts that this displaces.
 *
 * @param before the sheets that it replaces
 * @param displaced for each demand, the parts that are on none of the new books
 */
record Regrouping(Solution before, List<Book> books, int[] displaced) {
    private static final int MOST_BOOKS = 45;
    private static final int MOST_PARTS = 2_000;

    /** Of so many random regroupings that may work, the one with the most room to spare is tried. */
    private static final int DRAWS = 3;

    private static final int MOST_DRAWS = 60;

    /** @param splits how many books may be parted in two, to give the odd parts more places */
    static Optional<Regrouping> withASheetFewer(Solution solution, int splits, SplittableRandom random) {
        return roomiest(solution, random, books -> {
            for (int split = 0; split < splits; split++) {
                books.split();
            }
            books.dropASheet();
            books.perhapsMoveASheet();
            return true;
        });
    }

    /** @param moreSheets how many more sheets that may take */
    static Optional<Regrouping> withACycleFewer(Solution solution, int moreSheets, SplittableRandom random) {
        return roomiest(solution, random, books -> {
            boolean merged = books.dissolveABook(moreSheets);
            books.perhapsMoveASheet();
            return merged;
        });
    }

    private static Optional<Regrouping> roomiest(
            Solution solution, SplittableRandom random, Predicate<BookSizes> change) {
        List<Book> books = someBooksOf(solution, random);
        Map<Pattern, Integer> counts = new LinkedHashMap<>();
        books.forEach(book -> counts.merge(requireNonNull(book.pattern()), book.sheets(), Integer::sum));
        Solution before = new Solution(solution.problem(), counts);
        int[] parts = new int[solution.problem().demands().size()];
        counts.forEach((pattern, count) -> pattern.addYield(parts, count));
        return Stream.generate(() -> new BookSizes(solution.problem(), books, parts, random))
                .limit(books.isEmpty() ? 0 : MOST_DRAWS)
                .filter(change)
                .filter(sizes -> sizes.spareRoom() >= 0)
                .limit(DRAWS)
                .max(Comparator.comparingDouble(BookSizes::spareRoom))
                .map(sizes -> of(before, sizes.books(), parts.clone()));
    }

    /** A book keeps its layout while there are parts for it, the fullest first. */
    private static Regrouping of(Solution before, List<Book> resized, int[] left) {
        List<Book> books = new ArrayList<>();
        for (Book book : resized.stream()
                .sorted(Comparator.comparingDouble(
                        each -> -requireNonNull(each.pattern()).fill()))
                .toList()) {
            Pattern pattern = requireNonNull(book.pattern());
            boolean keeps = pattern.timesWithin(left) >= book.sheets();
            pattern.addYield(left, keeps ? -book.sheets() : 0);
            books.add(keeps ? book : new Book(book.supply(), book.sheets(), null));
        }
        return new Regrouping(before, books, left);
    }

    /** All the books of a small plan. Of a large one: mostly those that are short of sheets, and the poorer ones. */
    private static List<Book> someBooksOf(Solution solution, SplittableRandom random) {
        Problem problem = solution.problem();
        Map<Double, Book> ranked = new TreeMap<>();
        solution.counts().forEach((pattern, count) -> {
            int full = problem.bookOf(pattern.supply());
            boolean mustStay =
                    problem.remnantsFirst() && problem.supply(pattern.supply()).isRemnant();
            for (int cycle = mustStay ? MOST_BOOKS : 0; cycle < MOST_BOOKS && (long) cycle * full < count; cycle++) {
                int sheets = cycle == 0 && count % full > 0 ? count % full : full;
                ranked.put(
                        (pattern.fill() + cycle) * sheets / full + random.nextDouble() / 4, Book.of(pattern, sheets));
            }
        });
        List<Book> books = new ArrayList<>();
        int parts = 0;
        for (Book book : ranked.values()) {
            parts += requireNonNull(book.pattern()).parts();
            if (books.size() < MOST_BOOKS && parts <= MOST_PARTS) {
                books.add(book);
            }
        }
        return books;
    }
}
