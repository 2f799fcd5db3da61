package nestbench.stock;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import nestbench.model.Numbers;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;
import nestbench.typed.TypedDefects;
import org.jspecify.annotations.Nullable;

/**
 * One row of the stock room, before and after a change.
 *
 * @param before null if the change made the row
 * @param after null if the change deleted it
 */
public record RowChange(@Nullable Stock before, @Nullable Stock after) {
    /** The row as it was last known. */
    public Stock row() {
        return after == null ? requireNonNull(before) : after;
    }

    /** "S1 Oak, 2800 × 2070 mm: 8 more". */
    public String describe(Unit unit) {
        return StockWords.name(row(), unit) + ": " + String.join(", ", differences(unit));
    }

    private List<String> differences(Unit unit) {
        if (before == null || after == null) {
            return List.of(after == null ? tr("deleted") : tr("new"), StockWords.onHand(row()));
        }
        List<String> differences = new ArrayList<>();
        long more = (long) after.available() - before.available();
        if (more != 0 && (before.isUnlimited() || after.isUnlimited())) {
            differences.add(StockWords.onHand(before) + " → " + StockWords.onHand(after));
        } else if (more != 0) {
            differences.add(more > 0 ? tr("{0} more", more) : tr("{0} fewer", -more));
        }
        if (!Inventory.isSameButForDefects(before, after)) {
            differences.add(tr("was {0}", StockWords.name(before, unit)));
        }
        if (!Inventory.hasSameDefects(before, after)) {
            differences.add(
                    before.hasDefects()
                            ? tr(
                                    "its defects were {0}",
                                    Numbers.shortened(TypedDefects.format(
                                            before.converted(Unit.MM, unit).defects(), unit)))
                            : tr("it had no defects"));
        }
        if (!Inventory.isSamePrice(before, after)) {
            differences.add(StockWords.price(before) + " → " + StockWords.price(after));
        }
        if (!Objects.equals(before.trim(), after.trim())) {
            differences.add(tr("another trim"));
        }
        if (!Objects.equals(before.book(), after.book())) {
            differences.add(tr("another book"));
        }
        if (!before.place().equals(after.place())) {
            differences.add(tr("moved to \"{0}\"", after.place()));
        }
        return differences.isEmpty() ? List.of(StockWords.onHand(after)) : differences;
    }
}
