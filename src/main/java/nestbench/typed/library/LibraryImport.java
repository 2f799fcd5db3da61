package nestbench.typed.library;

import static nestbench.words.Words.tr;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.BadInputException;
import nestbench.model.library.Library;

/**
 * Entries that are to join a library.
 *
 * @param absentColumns for each table that has rows, the columns that it does not have
 */
public record LibraryImport(Library library, Map<LibraryTable, Set<String>> absentColumns) {
    private static final Set<String> OF_A_SHEET = Set.of("length", "width", "cost");

    public boolean hasShop() {
        return absentColumns.containsKey(LibraryTable.SHOP);
    }

    /** Each entry takes the place of the one with its name, but for the absent columns: a price list says nothing of grain. */
    public Library addedTo(Library held) {
        LibraryCells added = LibraryCells.of(library.in(held.unit()));
        LibraryCells old = LibraryCells.of(held);
        LibraryReading reading = new LibraryReading(
                new LibraryCells(absentColumns.keySet().stream()
                        .collect(Collectors.toMap(
                                Function.identity(),
                                table -> added.rows(table).stream()
                                        .flatMap(row -> completed(table, row, old.rows(table)))
                                        .toList()))),
                held.unit());
        for (LibraryFault fault : reading.faults()) {
            throw new BadInputException(tr("The library was not changed. {0}.", fault.describe()));
        }
        return held.plus(reading.library())
                .withShop(
                        hasShop()
                                ? reading.library().shop().withLogo(held.shop().logo())
                                : held.shop());
    }

    private Stream<Map<String, String>> completed(
            LibraryTable table, Map<String, String> row, List<Map<String, String>> held) {
        List<Map<String, String>> namesakes = held.stream()
                .filter(other -> table == LibraryTable.SHOP || keyOf(other).equals(keyOf(row)))
                .toList();
        Set<String> kept = new HashSet<>(absentColumns.getOrDefault(table, Set.of()));
        kept.remove("example");
        boolean replacesSheets = table == LibraryTable.MATERIALS && !kept.contains("length");
        if (replacesSheets) {
            kept.removeAll(OF_A_SHEET);
        }
        return namesakes.isEmpty()
                ? Stream.of(row)
                : namesakes.stream()
                        .limit(replacesSheets ? 1 : namesakes.size())
                        .map(old -> {
                            Map<String, String> cells = new HashMap<>(row);
                            cells.keySet().removeAll(kept);
                            kept.stream()
                                    .filter(old::containsKey)
                                    .forEach(column -> cells.put(column, old.getOrDefault(column, "")));
                            return cells;
                        });
    }

    private static String keyOf(Map<String, String> row) {
        return Library.key(row.getOrDefault("name", ""));
    }
}
