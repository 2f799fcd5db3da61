package nestbench.service.lists;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nestbench.io.cutlist.choices.Target;
import nestbench.model.geometry.Size;
import nestbench.model.job.Catalogue;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.library.Library;
import nestbench.model.library.LibraryUse;
import nestbench.model.library.SheetSize;
import nestbench.service.order.OrderJoining;

/** Puts a list's rows into a job. */
public final class ListedRows {
    private ListedRows() {}

    /** Without the rows that a list is to replace. Sets go with their items. */
    public static Job emptied(Job job, Target target) {
        return switch (target) {
            case ITEMS -> job.withItems(List.of()).withMatches(List.of());
            case SHEETS -> job.withStock(job.remnants());
            case REMNANTS -> job.withStock(job.sheets());
        };
    }

    /**
     * A job takes the bands that it lists off every size, so a list that gives sizes to cut must have them put on.
     *
     * @return the list with finished sizes; nothing if the job's bands change none of its sizes
     */
    public static Optional<Job> withBandsPutOn(Job list, Job job) {
        Job banded = list.withCatalogue(new Catalogue(
                List.of(),
                job.catalogue().bands().stream()
                        .map(band -> band.converted(job.unit(), list.unit()))
                        .toList()));
        return banded.items().equals(list.items()) ? Optional.empty() : Optional.of(banded.cutLike(list));
    }

    /**
     * Both must be in one unit.
     *
     * @param order the customer's order for the list's items that name none; may be empty
     */
    public static Job addedTo(Job job, Job list, String order) {
        Job own = order.isEmpty() ? job : job.inOrder(OrderJoining.ownName(job));
        return own.withStock(both(own.stock(), list.stock()))
                .withItems(both(own.items(), list.inOrder(order).items()));
    }

    /** With the library's bands listed, and so taken off the added items. So many items were there before, and are cut as they were. */
    public static Job withLibraryBands(Job job, int earlierItems, Library library) {
        Job banded = LibraryUse.withBands(job, library);
        List<Item> items = banded.items();
        return banded.withItems(
                both(banded.cutLike(job).items().subList(0, earlierItems), items.subList(earlierItems, items.size())));
    }

    /** With a sheet of this size for each of its materials. */
    public static Job withSheet(Job job, Size size) {
        Set<String> taken = job.stockById().keySet();
        Iterator<String> ids = Stream.iterate(1, number -> number + 1)
                .map(number -> Target.SHEETS.idPrefix() + number)
                .filter(id -> !taken.contains(id))
                .iterator();
        Stream<String> materials = job.items().isEmpty()
                ? Stream.of("")
                : job.items().stream().map(Item::material).distinct();
        return job.withStock(both(
                job.stock(),
                materials
                        .map(material -> new SheetSize(size, null).asStock(ids.next(), material))
                        .toList()));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
