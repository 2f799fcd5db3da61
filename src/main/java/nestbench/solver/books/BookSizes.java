package nestbench.solver.books;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nestbench.solver.problem.Problem;
import nestbench.solver.recreate.Book;

/** The numbers of sheets in some books, changed at random, and whether the parts' quantities could be shared out over them. */
final class BookSizes {
    /** Books are rarely larger, and each size takes a pass over the demands. */
    private static final int LARGEST_SIZE_TO_TEST = 12;

    private static final double CHANCE_OF_A_MOVE = 0.4;

    /** No book is expected to get fuller than this. */
    private static final double FULLEST = 0.985;

    private final Problem problem;
    private final List<Book> books;
    private final int[] parts;
    private final SplittableRandom random;

    /** @param parts for each demand, how many the books hold */
    BookSizes(Problem problem, List<Book> books, int[] parts, SplittableRandom random) {
        this.problem = problem;
        this.books = new ArrayList<>(books);
        this.parts = parts;
        this.random = random;
    }

    List<Book> books() {
        return books.stream().filter(book -> book.sheets() > 0).toList();
    }

    void split() {
        poor(book -> book.sheets() > 1).ifPresent(index -> {
            Book book = books.get(index);
            int taken = random.nextInt(1, book.sheets());
            add(index, -taken);
            books.add(new Book(book.supply(), taken, book.pattern()));
        });
    }

    void dropASheet() {
        poor(book -> problem.supply(book.supply()).cost().signum() > 0).ifPresent(index -> add(index, -1));
    }

    void perhapsMoveASheet() {
        if (random.nextDouble() < CHANCE_OF_A_MOVE) {
            poor(book -> book.sheets() > 1)
                    .ifPresent(from -> withRoom(books.get(from).supply()).ifPresent(to -> {
                        add(from, -1);
                        add(to, 1);
                    }));
        }
    }

    /** Shares a book's sheets, and some more, out among the others. Says whether they had room. */
    boolean dissolveABook(int moreSheets) {
        int index = poor(book -> true).orElseThrow();
        Book dissolved = books.remove(index);
        for (int sheet = 0; sheet < dissolved.sheets() + moreSheets; sheet++) {
            Optional<Integer> other = withRoom(dissolved.supply());
            if (other.isEmpty()) {
                return false;
            }
            add(other.get(), 1);
        }
        return true;
    }

    /**
     * As an area; negative if the parts cannot fit. For each size n, a demand that n does not divide needs a place in a book
     * that n does not divide, and all of a demand of under n parts needs books of under n sheets.
     */
    double spareRoom() {
        double least = room(book -> true, true) - load(demand -> parts[demand]) >= 0 ? Double.MAX_VALUE : -1;
        int largest = Math.min(
                LARGEST_SIZE_TO_TEST,
                books.stream().mapToInt(Book::sheets).max().orElse(1));
        for (int size = 2; size <= largest; size++) {
            int n = size;
            least = Math.min(
                    least, room(book -> book.sheets() % n > 0, false) - load(demand -> parts[demand] % n > 0 ? 1 : 0));
            least = Math.min(
                    least,
                    room(book -> book.sheets() < n, true) - load(demand -> parts[demand] < n ? parts[demand] : 0));
        }
        return least;
    }

    private double room(Predicate<Book> eligible, boolean ofEverySheet) {
        return FULLEST
                * books().stream()
                        .filter(eligible)
                        .mapToDouble(book -> problem.supply(book.supply()).area() * (ofEverySheet ? book.sheets() : 1))
                        .sum();
    }

    private double load(IntUnaryOperator copies) {
        return IntStream.range(0, parts.length)
                .mapToDouble(demand -> problem.demand(demand).area() * copies.applyAsInt(demand))
                .sum();
    }

    /** Of a few drawn at random, the one that holds the least. */
    private Optional<Integer> poor(Predicate<Book> eligible) {
        List<Integer> indices = indicesOf(eligible);
        return indices.isEmpty()
                ? Optional.empty()
                : random.ints(1 + random.nextInt(indices.size()), 0, indices.size())
                        .mapToObj(indices::get)
                        .min(Comparator.comparingDouble(index -> books.get(index)
                                        .sheets()
                                * requireNonNull(books.get(index).pattern()).fill()));
    }

    private Optional<Integer> withRoom(int supply) {
        List<Integer> indices = indicesOf(book -> book.supply() == supply && book.sheets() < problem.bookOf(supply));
        return indices.isEmpty() ? Optional.empty() : Optional.of(indices.get(random.nextInt(indices.size())));
    }

    private List<Integer> indicesOf(Predicate<Book> eligible) {
        return IntStream.range(0, books.size())
                .filter(index -> books.get(index).sheets() > 0 && eligible.test(books.get(index)))
                .boxed()
                .toList();
    }

    private void add(int index, int sheets) {
        Book book = books.get(index);
        books.set(index, new Book(book.supply(), book.sheets() + sheets, book.pattern()));
    }
}
