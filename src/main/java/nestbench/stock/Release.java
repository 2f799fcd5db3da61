package nestbench.stock;

import static nestbench.words.Words.tr;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;
import nestbench.model.library.Library;
import nestbench.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Books one plan: the stock that it cuts goes out, and its offcuts come in. */
final class Release {
    private final Inventory inventory;
    private final Plan plan;

    /** The pieces that are still to be found, for each of the plan's stock. */
    private final Map<Stock, Long> wanted = new LinkedHashMap<>();

    private final Map<Stock, Long> taken = new LinkedHashMap<>();

    private Release(Inventory inventory, Plan plan) {
        this.inventory = inventory;
        this.plan = plan;
        plan.stockUsed()
                .forEach(
                        (stock, pieces) -> wanted.put(stock.converted(plan.job().unit(), Unit.MM), pieces));
    }

    /** With an earlier release to replace, that one is taken back first. */
    static Booking book(Database database, Plan plan, @Nullable Change replaced) throws SQLException {
        History history = new History(database);
        if (plan.id().isBlank()) {
            throw new BadInputException(tr("The plan has no id to book it under. Solve its job again."));
        }
        if (history.releases().stream().anyMatch(release -> release.plan().equals(plan.id()))) {
            throw new BadInputException(tr(
                    "Plan {0} has been released already. To cut the job a second time, optimize it again.", plan.id()));
        }
        if (replaced != null) {
            Change earlier = history.numbered(replaced.number());
            requireNoOffcutOf(earlier, history.rowsOf(earlier), plan);
            Undo.reverse(database, earlier, history.rowsOf(earlier));
        }
        Inventory inventory = new Inventory(database);
        Booking booking =
                new Release(inventory, plan).book(StoredLibrary.read(database).map(library -> library.in(Unit.MM)));
        history.recordRelease(plan, inventory.changes(), replaced);
        return booking;
    }

    private static void requireNoOffcutOf(Change earlier, List<RowChange> rows, Plan plan) {
        Set<String> used = plan.stockUsed().keySet().stream().map(Stock::id).collect(Collectors.toSet());
        for (RowChange row : rows) {
            if (row.before() == null && used.contains(row.row().id())) {
                throw new BadInputException(tr(
                        "This plan cannot replace plan {0}, because it cuts {1}, an offcut of that plan. Undo that release, take the stock room's stock again, and optimize.",
                        earlier.plan(), row.row().id()));
            }
        }
    }

    private Booking book(Optional<Library> library) throws SQLException {
        // A size that the library lists and the room does not count is bought for the job.
        wanted.keySet()
                .removeIf(stock -> !Inventory.isOneOff(stock)
                        && inventory.sameAs(stock).isEmpty()
                        && library.filter(shops -> shops.lists(stock)).isPresent());

        // Rows that the plan names go first, so that stock with a choice of rows does not take those.
        wanted.replaceAll(
                (stock, pieces) -> take(pieces, rowNamedBy(stock).stream().toList()));
        wanted.replaceAll((stock, pieces) -> pieces == 0 ? pieces : take(pieces, standInsFor(stock)));
        requireNothingLacking();
        for (Map.Entry<Stock, Long> out : taken.entrySet()) {
            inventory.change(out.getKey(), -out.getValue());
        }
        List<Stock> offcuts = new ArrayList<>();
        for (Stock offcut : plan.offcuts()) {
            Stock row = offcut.converted(plan.job().unit(), Unit.MM).withId(inventory.freeId(offcut.id()));
            inventory.put(row);
            offcuts.add(row);
        }
        return new Booking(taken, offcuts, plan.job().unit());
    }

    /** Returns how many of the pieces these rows could not give. */
    private long take(long pieces, List<Stock> rows) {
        long left = pieces;
        for (Stock row : rows) {
            long some = Math.min(left, row.available() - taken.getOrDefault(row, 0L));
            if (some > 0) {
                taken.merge(row, some, Long::sum);
                left -= some;
            }
        }
        return left;
    }

    /** New sheets of a size are all alike, whatever was paid for them. A remnant or a flawed sheet that the plan names is one labelled piece. */
    private List<Stock> standInsFor(Stock stock) {
        return Inventory.isOneOff(stock) && rowNamedBy(stock).isPresent() ? List.of() : inventory.sameAs(stock);
    }

    /** Nothing if the plan's id is a job's own, and means other stock in the room. */
    private Optional<Stock> rowNamedBy(Stock stock) {
        return Optional.ofNullable(inventory.get(stock.id())).filter(named -> Inventory.isSameStock(named, stock));
    }

    private void requireNothingLacking() {
        String lacking = wanted.entrySet().stream()
                .filter(need -> need.getValue() > 0)
                .map(need -> need.getValue() + " × "
                        + StockWords.name(need.getKey(), plan.job().unit()))
                .collect(Collectors.joining("; "));
        if (!lacking.isEmpty()) {
            throw new BadInputException(
                    tr("The stock room lacks {0}. Add it, or optimize again with the stock that is there.", lacking));
        }
    }
}
