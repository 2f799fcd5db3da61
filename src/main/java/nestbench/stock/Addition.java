package nestbench.stock;

import static nestbench.words.Words.tr;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Stock;

/** Takes a job's sheets and remnants into the stock room. */
final class Addition {
    private final Inventory inventory;
    private final Unit unit;
    private final boolean isPile;
    private final List<Stock> earlier;
    private final Map<String, Stock> rows = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    private Addition(Inventory inventory, Job job) {
        this.inventory = inventory;
        unit = job.unit();
        isPile = MachineRule.STOCK_ORDER.isUsedBy(job);
        earlier = List.copyOf(inventory.all());
    }

    static Receipt takeIn(Database database, Job job) throws SQLException {
        Addition addition = new Addition(new Inventory(database), job);
        for (Stock stock : job.stock()) {
            addition.takeIn(stock.converted(job.unit(), Unit.MM));
        }
        addition.inventory.requireEvenlyPriced();
        new History(database).record(Change.Kind.ADDITION, job.name(), addition.inventory.changes());
        return new Receipt(List.copyOf(addition.rows.values()), List.copyOf(addition.warnings));
    }

    private void takeIn(Stock stock) throws SQLException {
        if (Inventory.isOneOff(stock)) {
            takeInOneOff(stock);
            return;
        }
        if (isPile && !stock.isUnlimited()) {
            // Joining an earlier row would move these sheets up the pile.
            addRow(stock);
            return;
        }
        List<Stock> same = inventory.sameAs(stock);
        Optional<Stock> counted = earlier.stream()
                .filter(held -> Inventory.isSameStock(held, stock) && !held.isUnlimited())
                .findFirst();
        Optional<Stock> equal = rowToJoin(stock, same);
        if (stock.isUnlimited() && counted.isPresent()) {
            warnings.add(tr(
                    "{0} was left out: it has no quantity, and the stock room counts these sheets as {1}. To add some, give their number.",
                    StockWords.name(stock, unit), counted.get().id()));
        } else if (equal.isEmpty() || (stock.isUnlimited() && !equal.get().isUnlimited())) {
            Stock added = addRow(stock);
            if (stock.isUnlimited()
                    && earlier.stream()
                            .anyMatch(held -> !Inventory.isOneOff(held)
                                    && !held.isUnlimited()
                                    && held.material().equals(stock.material()))) {
                warnings.add(tr(
                        "{0} has no quantity, so it is unlimited, though the stock room counts other sheets of its material.",
                        StockWords.name(added, unit)));
            }
        } else {
            join(stock, equal.get());
        }
    }

    /** The row with the same trim and price; where one of the two has no price, the newest with the same trim. */
    private static Optional<Stock> rowToJoin(Stock sheet, List<Stock> same) {
        List<Stock> trimmedAlike = same.stream()
                .filter(held -> Objects.equals(held.trim(), sheet.trim())
                        && (sheet.book() == null || sheet.book().equals(held.book())))
                .toList();
        return trimmedAlike.stream()
                .filter(held -> Inventory.isSamePrice(held, sheet))
                .findFirst()
                .or(() -> trimmedAlike.stream()
                        .filter(held -> held.cost() == null || sheet.cost() == null)
                        .reduce((older, newer) -> newer));
    }

    private void join(Stock sheet, Stock held) throws SQLException {
        Stock priced = held.cost() == null ? held.withCost(sheet.cost()) : held;
        if (held.isUnlimited() && !sheet.isUnlimited()) {
            warnings.add(tr(
                    "The quantity of {0} was left out, because {1} in the stock room is unlimited. To count it, give it a quantity there.",
                    StockWords.name(sheet, unit), held.id()));
        }
        if (!Inventory.isSamePrice(held, sheet)) {
            warnings.add(tr(
                    "{0} joined {1}. Only one of them had a price, so they share it: {2}.",
                    StockWords.name(sheet, unit), held.id(), StockWords.price(priced)));
        }
        rows.put(held.id(), inventory.change(priced.withPlace(bothPlaces(held, sheet)), sheet.available()));
    }

    private static String bothPlaces(Stock one, Stock other) {
        return Stream.of(one, other)
                .flatMap(stock -> Stream.of(stock.place().split(", ", -1)))
                .filter(place -> !place.isBlank())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private void takeInOneOff(Stock piece) throws SQLException {
        Stock held = inventory.get(piece.id());
        Stock added = addRow(piece);
        if (held != null && held.available() > 0 && Inventory.isSameStock(held, piece)) {
            warnings.add(tr(
                    "{0} was in the stock room already, and has been added again as {1}. If they are one piece, delete that row or undo this addition.",
                    StockWords.name(piece, unit), added.id()));
        }
    }

    private Stock addRow(Stock stock) throws SQLException {
        inventory.reclaimId(stock.id());
        Stock row = stock.withId(inventory.freeId(stock.id()));
        inventory.put(row);
        rows.put(row.id(), row);
        return row;
    }
}
