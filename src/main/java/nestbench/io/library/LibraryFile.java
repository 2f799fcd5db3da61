package nestbench.io.library;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.io.FileNames;
import nestbench.io.InputFile;
import nestbench.io.SafeFile;
import nestbench.io.cutlist.cells.ListFile;
import nestbench.io.cutlist.choices.Framing;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.export.Table;
import nestbench.io.export.TableExport;
import nestbench.io.grid.Delimiter;
import nestbench.io.grid.Grid;
import nestbench.io.grid.Workbook;
import nestbench.io.grid.Workbooks;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;
import nestbench.model.library.Library;
import nestbench.typed.library.LibraryCells;
import nestbench.typed.library.LibraryImport;
import nestbench.typed.library.LibraryReading;
import nestbench.typed.library.LibraryTable;
import nestbench.words.Words;

/** Writes a library as a workbook, and reads one from a workbook, or one table of it from a text file. The logo is in neither. */
public final class LibraryFile {
    public static final List<String> EXTENSIONS = List.of("xlsx", "csv", "tsv", "txt");

    private static final int MOST_FAULTS_NAMED = 10;

    /** What a file holds, and which of its columns and worksheets were left out. */
    public record Contents(LibraryImport entries, List<String> warnings) {
        public Library library() {
            return entries.library();
        }

        public Library addedTo(Library held) {
            return entries.addedTo(held);
        }
    }

    private LibraryFile() {}

    public static void write(Library library, Path file) {
        LibraryCells cells = Words.inEnglish(() -> LibraryCells.of(library));
        List<Table> tables = Stream.of(LibraryTable.values())
                .map(table -> {
                    List<String> columns = SpreadsheetTable.columnsOf(table);
                    return new Table(
                            SpreadsheetTable.nameOf(table),
                            columns,
                            cells.rows(table).stream()
                                    .map(row -> columns.stream()
                                            .map(column -> CellTexts.written(
                                                    column,
                                                    column.equals("unit")
                                                            ? library.unit().symbol()
                                                            : row.getOrDefault(column, "")))
                                            .toList())
                                    .toList());
                })
                .toList();
        SafeFile.write(file, out -> TableExport.writeWorkbook(tables, out));
    }

    /** Lengths are in this unit wherever the file names none. Throws {@link BadInputException} if any cell is at fault. */
    public static Contents read(Path file, Unit usualUnit) {
        List<String> warnings = new ArrayList<>();
        Map<LibraryTable, SpreadsheetTable> found = new EnumMap<>(LibraryTable.class);
        gridsOf(file).forEach((name, grid) -> {
            Optional<SpreadsheetTable> table =
                    SpreadsheetTable.in(name, grid).filter(one -> !found.containsKey(one.table()));
            table.ifPresent(one -> {
                found.put(one.table(), one);
                warnings.addAll(one.warnings());
            });
            if (table.isEmpty() && !grid.lines().isEmpty()) {
                warnings.add(tr("The worksheet \"{0}\" is not read.", name));
            }
        });
        if (found.isEmpty()) {
            throw new BadInputException(tr(
                    "{0} has no table of materials, bands or machines. Start it with headings such as name, thickness, length, width and cost, or export the library to see them all.",
                    file));
        }
        LibraryReading reading = new LibraryReading(
                new LibraryCells(found.values().stream()
                        .collect(Collectors.toMap(SpreadsheetTable::table, SpreadsheetTable::rows))),
                usualUnit);
        if (!reading.faults().isEmpty()) {
            throw new BadInputException(tr("Nothing was imported from {0}:", file)
                    + reading.faults().stream()
                            .limit(MOST_FAULTS_NAMED)
                            .map(fault -> "\n"
                                    + requireNonNull(found.get(fault.table())).describe(fault))
                            .collect(Collectors.joining()));
        }
        return new Contents(
                new LibraryImport(
                        reading.library(),
                        found.values().stream()
                                .filter(table -> !table.rows().isEmpty())
                                .collect(Collectors.toMap(SpreadsheetTable::table, SpreadsheetTable::absentColumns))),
                warnings);
    }

    private static Map<String, Grid> gridsOf(Path file) {
        byte[] bytes = InputFile.read(file);
        Map<String, Grid> grids = new LinkedHashMap<>();
        if (Workbooks.isOne(bytes)) {
            Workbook book = Workbooks.open(file.toString(), bytes);
            book.worksheets().forEach(name -> grids.put(name, book.grid(name, Integer.MAX_VALUE)));
        } else {
            grids.put(FileNames.stem(file), gridOf(new ListFile(file.toString(), bytes)));
        }
        return grids;
    }

    /** The separator is guessed as for a cut list, which a table with no sizes can defeat. */
    private static Grid gridOf(ListFile text) {
        Grid guessed = text.cells(Framing.UNKNOWN, Target.SHEETS).grid();
        return SpreadsheetTable.in("", guessed).isPresent()
                ? guessed
                : Stream.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.COMMA)
                        .map(separator -> text.cells(new Framing(null, null, separator), Target.SHEETS)
                                .grid())
                        .filter(grid -> SpreadsheetTable.in("", grid).isPresent())
                        .findFirst()
                        .orElse(guessed);
    }
}
