package nestbench.stock;

import static nestbench.words.Words.tr;

import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import nestbench.model.BadInputException;
import nestbench.model.ExtraFields;
import nestbench.model.job.Stock;
import org.jspecify.annotations.Nullable;

/** Takes one change back and keeps those made since. Where the two cannot both hold, it refuses. */
final class Undo {
    private final Inventory inventory;
    private final Change change;

    private Undo(Inventory inventory, Change change) {
        this.inventory = inventory;
        this.change = change;
    }

    /** Takes a change out of the stock and the history. A release that it replaced is booked again. */
    static void takeBack(Database database, Change change) throws SQLException {
        History history = new History(database);
        reverse(database, change, history.rowsOf(change));
        Optional<Change> replaced = history.replacedBy(change);
        if (replaced.isPresent()) {
            reverse(
                    database,
                    change,
                    history.rowsOf(replaced.get()).stream()
                            .map(row -> new RowChange(row.after(), row.before()))
                            .toList());
        }
        history.forget(change);
    }

    /** Changes the stock alone. */
    static void reverse(Database database, Change change, List<RowChange> rows) throws SQLException {
        Undo undo = new Undo(new Inventory(database), change);
        for (RowChange row : rows) {
            undo.takeBack(row);
        }
        undo.inventory.requireEvenlyPriced();
    }

    private void takeBack(RowChange row) throws SQLException {
        if (row.before() == null) {
            withdraw(row.row());
        } else if (row.after() == null) {
            inventory.put(row.before().withId(inventory.freeId(row.before().id())));
        } else {
            restore(row.before(), row.after());
        }
    }

    /** Pieces that have joined the row since stay in it. */
    private void withdraw(Stock made) throws SQLException {
        Stock now = inventory.get(made.id());
        if (now == null) {
            return;
        }
        if (!Inventory.isSameStock(now, made) && change.kind() != Change.Kind.RELEASE) {
            throw changedSince(now);
        }
        if (now.available() == made.available()) {
            inventory.remove(made.id());
        } else {
            inventory.put(withPiecesTakenBack(now, made.withQuantity(0), made));
        }
    }

    private void restore(Stock before, Stock after) throws SQLException {
        Stock now = inventory.get(after.id());
        if (now == null) {
            throw new BadInputException(tr(
                    "{0} cannot be undone, because {1} has been deleted since. Undo that edit first, or add the row again.",
                    change.title(), after.id()));
        }
        Stock counted = withPiecesTakenBack(now, before, after);
        inventory.put(new Stock(
                sourceOf(Stock::kind, before, after, now).kind(),
                now.id(),
                sourceOf(Stock::material, before, after, now).material(),
                sourceOf(Stock::size, before, after, now).size(),
                counted.quantity(),
                sourceOf(Stock::cost, before, after, now).cost(),
                sourceOf(Stock::trim, before, after, now).trim(),
                sourceOf(Stock::place, before, after, now).place(),
                sourceOf(Stock::book, before, after, now).book(),
                sourceOf(Stock::defects, before, after, now).defects(),
                ExtraFields.NONE));
    }

    private Stock withPiecesTakenBack(Stock now, Stock before, Stock after) {
        if (before.isUnlimited() || after.isUnlimited()) {
            return now.withQuantity(
                    sourceOf(Stock::available, before, after, now).quantity());
        }
        long pieces = (long) now.available() - after.available() + before.available();
        if (pieces < 0) {
            throw new BadInputException(tr(
                    "{0} cannot be undone, because pieces of {1} have been used since. Undo the later change first.",
                    change.title(), now.id()));
        }
        return now.isUnlimited() || pieces == now.available()
                ? now
                : now.withQuantity((int) Math.min(Stock.UNLIMITED - 1L, pieces));
    }

    /** Which row gives a field its value: the earlier one if the change set that field, and otherwise the present one. */
    private Stock sourceOf(Function<Stock, @Nullable Object> field, Stock before, Stock after, Stock now) {
        if (Objects.equals(field.apply(before), field.apply(after))) {
            return now;
        }
        if (!Objects.equals(field.apply(now), field.apply(after))) {
            throw changedSince(now);
        }
        return before;
    }

    private BadInputException changedSince(Stock row) {
        return new BadInputException(tr(
                "{0} cannot be undone, because {1} has been changed since. Undo the later change first.",
                change.title(), row.id()));
    }
}
