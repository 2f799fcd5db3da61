package nestbench.stock;

import static nestbench.words.Words.tr;

import java.sql.SQLException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import nestbench.model.BadInputException;
import nestbench.model.BadValueException;
import nestbench.model.geometry.Unit;
import nestbench.model.library.Library;
import nestbench.typed.library.LibraryCells;
import nestbench.typed.library.LibraryFault;
import nestbench.typed.library.LibraryReading;
import nestbench.typed.library.LibraryTable;
import nestbench.words.Words;

/** The table that holds the library, within one transaction. */
final class StoredLibrary {
    private record Cell(String part, int position, String field, String value) {}

    private StoredLibrary() {}

    /** Nothing if none has ever been saved. */
    static Optional<Library> read(Database database) throws SQLException {
        List<Cell> cells = database.query(
                "SELECT * FROM library ORDER BY position",
                row -> new Cell(
                        row.getString("part"), row.getInt("position"), row.getString("field"), row.getString("value")));
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        Map<LibraryTable, List<Map<String, String>>> tables = new EnumMap<>(LibraryTable.class);
        for (LibraryTable table : LibraryTable.values()) {
            Map<Integer, Map<String, String>> rows = new LinkedHashMap<>();
            cells.stream()
                    .filter(cell -> cell.part.equals(table.key()))
                    .forEach(cell -> rows.computeIfAbsent(cell.position, absent -> new HashMap<>())
                            .put(cell.field, cell.value));
            tables.put(table, List.copyOf(rows.values()));
        }
        LibraryReading reading = Words.inEnglish(() -> new LibraryReading(new LibraryCells(tables), Unit.MM));
        for (LibraryFault fault : reading.faults()) {
            throw new BadValueException(tr("in its library, {0}", fault.describe()));
        }
        return Optional.of(reading.library());
    }

    /** Refuses one that could not be read again. */
    static Library write(Database database, Library library) throws SQLException {
        LibraryCells cells = Words.inEnglish(() -> LibraryCells.of(library));
        LibraryReading reading = new LibraryReading(LibraryCells.of(library), library.unit());
        for (LibraryFault fault : reading.faults()) {
            throw new BadInputException(tr("The library was not changed. {0}.", fault.describe()));
        }
        database.update("DELETE FROM library");
        for (LibraryTable table : LibraryTable.values()) {
            for (int position = 0; position < cells.rows(table).size(); position++) {
                for (Map.Entry<String, String> cell :
                        new TreeMap<>(cells.rows(table).get(position)).entrySet()) {
                    database.update(
                            "INSERT INTO library VALUES (?, ?, ?, ?)",
                            table.key(),
                            position,
                            cell.getKey(),
                            cell.getValue());
                }
            }
        }
        return reading.library();
    }
}
