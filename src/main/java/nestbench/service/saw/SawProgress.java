package nestbench.service.saw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.service.saw.Book.Sheet;

/**
 * Which of a plan's sheets are cut. Plans that were edited from one search share their ticks, so a tick belongs to what a layout holds and not to
 * its number: it follows a layout that moves, is not shown on one that has changed, and is back if the change is undone.
 */
public final class SawProgress {
    /** Layouts that hold the same share a digest, and their sheets are counted on from one to the next. */
    private record Place(String digest, int sheetsBefore) {}

    private final Plan plan;
    private final TickStore store;
    private final List<Place> places = new ArrayList<>();
    private final List<Book> books;
    private final Map<Sheet, Boolean> unsaved = new HashMap<>();
    private Map<String, BitSet> ticks;

    public SawProgress(Plan plan, TickStore store) {
        this.plan = plan;
        this.store = store;
        Map<String, Stock> stock = plan.job().stockById();
        Map<String, Integer> sheets = new HashMap<>();
        for (Layout layout : plan.layouts()) {
            String digest = TickStore.digest(contents(layout, requireNonNull(stock.get(layout.stock()))));
            places.add(new Place(digest, sheets.merge(digest, layout.count(), Integer::sum) - layout.count()));
        }
        ticks = store.read(plan.idOfItsSearch());
        books = Book.of(plan, this::isCut);
    }

    public List<Book> books() {
        return books;
    }

    public boolean isCut(Book book) {
        return book.sheets().stream().allMatch(this::isCut);
    }

    public long sheets() {
        return plan.layouts().stream().mapToLong(Layout::count).sum();
    }

    public long sheetsCut() {
        return books.stream()
                .flatMap(book -> book.sheets().stream())
                .filter(this::isCut)
                .count();
    }

    /** The index of the first book with a sheet of this layout, or 0 if there is none. */
    public int firstBookOf(int layoutIndex) {
        return IntStream.range(0, books.size())
                .filter(index -> books.get(index).last().layout() >= layoutIndex)
                .findFirst()
                .orElse(0);
    }

    /** The index of the first book from this one on that is still to cut; after the last comes the first. */
    public OptionalInt nextToCut(int from) {
        return IntStream.range(from, from + books.size())
                .map(index -> index % books.size())
                .filter(index -> !isCut(books.get(index)))
                .findFirst();
    }

    /** If the change cannot be stored this throws {@link BadInputException}, but it holds, and is stored with the next. */
    public void setCut(List<Book> changed, boolean cut) {
        changed.forEach(book -> book.sheets().forEach(sheet -> unsaved.put(sheet, cut)));
        // Another window may have ticked sheets of this plan meanwhile.
        ticks = store.read(plan.idOfItsSearch());
        unsaved.forEach((sheet, state) -> {
            Place place = places.get(sheet.layout());
            ticks.computeIfAbsent(place.digest(), digest -> new BitSet())
                    .set(place.sheetsBefore() + sheet.index(), state);
        });
        store.write(plan.idOfItsSearch(), ticks);
        unsaved.clear();
    }

    private boolean isCut(Sheet sheet) {
        Place place = places.get(sheet.layout());
        BitSet cut = ticks.get(place.digest());
        return cut != null && cut.get(place.sheetsBefore() + sheet.index());
    }

    /** Stored ticks depend on this spelling. */
    private static String contents(Layout layout, Stock stock) {
        return Stream.concat(
                        Stream.of(
                                stock.id(),
                                stock.material(),
                                stock.size().length() + " " + stock.size().width()),
                        layout.parts().stream()
                                .map(part ->
                                        part.bounds().x() + " " + part.bounds().y() + " "
                                                + part.bounds().length() + " "
                                                + part.bounds().width() + " " + part.item())
                                .sorted())
                .collect(Collectors.joining("\n"));
    }
}
