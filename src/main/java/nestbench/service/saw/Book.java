package nestbench.service.saw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nestbench.model.figures.PatternRun;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;

/**
 * The sheets that the saw takes in one cycle. Most saws take one.
 *
 * @param before how many of its run's sheets are cut in earlier books
 */
public record Book(PatternRun run, Stock stock, int before, List<Book.Sheet> sheets) {
    /** A sheet by its layout's index in the plan, and its own among that layout's. Both start at 0. */
    public record Sheet(int layout, int index) {}

    public Sheet first() {
        return sheets.get(0);
    }

    public Sheet last() {
        return sheets.get(sheets.size() - 1);
    }

    /** With the labels of its first sheet, and the sheets of the book. */
    public Layout layout() {
        return run.plan().layouts().get(first().layout()).withCount(sheets.size());
    }

    /** In cutting order, and as high as the saw takes. Sheets that are cut already share no book with those that are not. */
    static List<Book> of(Plan plan, Predicate<Sheet> isCut) {
        Map<String, Stock> stockById = plan.job().stockById();
        List<Book> books = new ArrayList<>();
        for (PatternRun run : PatternRun.of(plan)) {
            Stock stock = requireNonNull(stockById.get(run.layouts().get(0).stock()));
            int most = stock.bookUnder(plan.job().rules());
            List<Sheet> sheets = IntStream.range(run.first(), run.end())
                    .boxed()
                    .flatMap(layout -> IntStream.range(
                                    0, plan.layouts().get(layout).count())
                            .mapToObj(index -> new Sheet(layout, index)))
                    .toList();
            for (int from = 0, to = 1; from < sheets.size(); to++) {
                if (to == sheets.size()
                        || to - from == most
                        || isCut.test(sheets.get(to)) != isCut.test(sheets.get(from))) {
                    books.add(new Book(run, stock, from, sheets.subList(from, to)));
                    from = to;
                }
            }
        }
        return List.copyOf(books);
    }
}
