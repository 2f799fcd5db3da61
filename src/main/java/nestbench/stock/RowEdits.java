package nestbench.stock;

import static nestbench.words.Words.tr;

import java.sql.SQLException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import nestbench.model.BadInputException;
import nestbench.model.job.Stock;

/** Makes the edits that turned one list of rows into another, unless another program has changed one of those rows meanwhile. */
final class RowEdits {
    private RowEdits() {}

    static List<RowChange> apply(Database database, List<Stock> before, List<Stock> after) throws SQLException {
        Set<Stock> gone = new HashSet<>(before);
        after.forEach(gone::remove);
        Set<Stock> fresh = new LinkedHashSet<>(after);
        before.forEach(fresh::remove);
        Set<String> goneIds = gone.stream().map(Stock::id).collect(Collectors.toSet());
        Set<String> freshIds = fresh.stream().map(Stock::id).collect(Collectors.toSet());

        Inventory inventory = new Inventory(database);
        for (Stock old : gone) {
            requireUndisturbed(old.equals(inventory.get(old.id())), old);
            if (!freshIds.contains(old.id())) {
                inventory.remove(old.id());
            }
        }
        for (Stock stock : fresh) {
            if (!goneIds.contains(stock.id())) {
                inventory.reclaimId(stock.id());
                requireUndisturbed(inventory.get(stock.id()) == null, stock);
            }
            inventory.put(stock);
        }
        inventory.requireEvenlyPriced();
        List<RowChange> changes = inventory.changes();
        new History(database).record(Change.Kind.EDIT, "", changes);
        return changes;
    }

    private static void requireUndisturbed(boolean undisturbed, Stock stock) {
        if (!undisturbed) {
            throw new BadInputException(tr(
                    "{0} has been changed by another program, so nothing was saved. Reload the stock room, and make the edit again.",
                    stock.id()));
        }
    }
}
