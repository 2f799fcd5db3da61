package nestbench.ui.order;

import static nestbench.words.Words.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.rules.Rules;
import nestbench.ui.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * An item that no stock takes, and why.
 *
 * @param nearest the stock that the reason speaks of; null if there is none of its material
 */
record UnfitItem(
        Row<Item> row, Item item, Cause cause, @Nullable Stock nearest) {
    /** The least change that would let it be cut. */
    enum Cause {
        NO_STOCK,
        GRAIN,
        TRIM,
        SIZE
    }

    /** @param stock all that the job may use of the item's material */
    static Optional<UnfitItem> find(Row<Item> row, Item item, List<Stock> stock, Rules rules) {
        for (Stock one : stock) {
            if (item.fits(one, rules)) {
                return Optional.empty();
            }
        }
        Size blank = item.blank(rules);
        return Optional.of(stock.stream()
                .filter(one -> item.rotate()
                        ? one.size().holdsEitherWay(blank)
                        : one.size().holds(blank))
                .map(one -> new UnfitItem(row, item, Cause.TRIM, one))
                .findFirst()
                .or(() -> stock.stream()
                        .filter(one -> one.usable(rules).size().holds(blank.turned()))
                        .map(one -> new UnfitItem(row, item, Cause.GRAIN, one))
                        .findFirst())
                .or(() -> stock.stream()
                        .max(Comparator.comparing(one -> one.size().area()))
                        .map(one -> new UnfitItem(row, item, Cause.SIZE, one)))
                .orElseGet(() -> new UnfitItem(row, item, Cause.NO_STOCK, null)));
    }

    /** That of the cell to mark. */
    String key(Rules rules) {
        if (nearest == null) {
            return "material";
        }
        if (!(item.shape() instanceof Size size)) {
            return "diameter";
        }
        Size room = nearest.usable(rules).size();
        boolean liesAcross = item.rotate() && (size.width() > size.length()) != (room.width() > room.length());
        return size.length() > (liesAcross ? room.width() : room.length()) ? "length" : "width";
    }

    String reason(Job job) {
        if (nearest == null) {
            return item.material().isEmpty()
                    ? tr("It has no material, and so no sheet")
                    : tr("No sheet or remnant has this material");
        }
        String part = item.shape().label(job.unit());
        String sheet = nearest.size().label(job.unit());
        return switch (cause) {
            case TRIM -> tr("{0} fits the sheet, {1}, only without its trim", part, sheet);
            case GRAIN -> tr("{0} fits the sheet, {1}, only if it is turned across the grain", part, sheet);
            default -> tr("{0} is too large for its stock, of which the largest is {1}", part, sheet);
        };
    }
}
