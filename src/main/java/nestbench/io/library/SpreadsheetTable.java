package nestbench.io.library;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Grid;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;
import nestbench.model.BadInputException;
import nestbench.model.BadValueException;
import nestbench.typed.TypedNumber;
import nestbench.typed.library.LibraryFault;
import nestbench.typed.library.LibraryTable;

/**
 * One of a library's tables, found in a worksheet or a text by its headings.
 *
 * @param columns what each of the file's columns holds; empty text for one that is not read
 * @param body the lines under the headings
 */
record SpreadsheetTable(LibraryTable table, String source, Line header, List<String> columns, List<Line> body) {
    private static final int LINES_SEARCHED = 20;
    private static final Map<String, String> SYNONYMS =
            Map.of("id", "name", "color", "colour", "price", "cost", "aliases", "othernames", "premilling", "premill");

    /** Each row says its unit, so that it keeps its meaning in any library. */
    static List<String> columnsOf(LibraryTable table) {
        return Stream.concat(table.columns().stream(), Stream.of("unit"))
                .distinct()
                .toList();
    }

    static String nameOf(LibraryTable table) {
        return table.name().charAt(0) + table.key().substring(1);
    }

    /** The table that most of a line's headings belong to, or that the source is named after. */
    static Optional<SpreadsheetTable> in(String source, Grid grid) {
        List<Line> lines = grid.lines();
        return IntStream.range(0, Math.min(LINES_SEARCHED, lines.size()))
                .boxed()
                .flatMap(index -> Stream.of(LibraryTable.values())
                        .map(table -> new SpreadsheetTable(
                                table,
                                source,
                                lines.get(index),
                                columnsIn(lines.get(index), table),
                                lines.subList(index + 1, lines.size())))
                        .filter(found -> found.columns.contains("name") && found.columnsRead() > 1)
                        .max(Comparator.comparing(SpreadsheetTable::isNamedAfterItsTable)
                                .thenComparingLong(SpreadsheetTable::columnsRead)
                                .thenComparingInt(
                                        found -> -found.table.columns().size()))
                        .stream())
                .findFirst();
    }

    List<Map<String, String>> rows() {
        CellTexts texts = new CellTexts(lines().stream()
                .flatMap(line -> filledColumns(line)
                        .filter(column -> CellTexts.holdsNumbers(columns.get(column)))
                        .map(line::cell)));
        return lines().stream()
                .map(line -> filledColumns(line)
                        .collect(Collectors.toMap(columns::get, column -> textOf(line, column, texts))))
                .toList();
    }

    Set<String> absentColumns() {
        return table.columns().stream()
                .filter(column -> !columns.contains(column))
                .collect(Collectors.toSet());
    }

    List<String> warnings() {
        return IntStream.range(
                        0,
                        body.stream()
                                .mapToInt(line -> line.cells().size())
                                .max()
                                .orElse(0))
                .filter(column -> (column >= columns.size()
                                || columns.get(column).isEmpty())
                        && body.stream().anyMatch(line -> !line.cell(column).isEmpty()))
                .mapToObj(column -> tr(
                        "In \"{0}\", column {1} is not read; the columns are {2}.",
                        source,
                        (Note.letter(column) + " " + header.cell(column).text()).strip(),
                        String.join(", ", columnsOf(table))))
                .toList();
    }

    String describe(LibraryFault fault) {
        return describe(lines().get(fault.row()), fault.column(), fault.message());
    }

    /** Without a repeat of the headings, as at the top of a printed page, or a total. */
    private List<Line> lines() {
        return body.stream()
                .filter(line -> !line.cells().equals(header.cells())
                        && filledColumns(line).findAny().isPresent()
                        && !Vocabulary.means(line.cell(columns.indexOf("name")).text(), "total"))
                .toList();
    }

    private Stream<Integer> filledColumns(Line line) {
        return IntStream.range(0, columns.size())
                .filter(column ->
                        !columns.get(column).isEmpty() && !line.cell(column).isEmpty())
                .boxed();
    }

    private String textOf(Line line, int column, CellTexts texts) {
        try {
            return texts.read(
                    line.cell(column), columns.get(column), header.cell(column).text());
        } catch (BadValueException e) {
            throw new BadInputException(describe(line, columns.get(column), requireNonNull(e.getMessage())), e);
        }
    }

    private String describe(Line line, String column, String message) {
        return tr("{0}, row {1}", source, line.number()) + ", " + column + ": " + message + ".";
    }

    private long columnsRead() {
        return columns.stream().filter(column -> !column.isEmpty()).count();
    }

    private boolean isNamedAfterItsTable() {
        return compact(source).equals(table.key());
    }

    private static List<String> columnsIn(Line line, LibraryTable table) {
        List<String> columns = new ArrayList<>();
        for (Cell cell : line.cells()) {
            String heading = compact(CellTexts.withoutBrackets(cell.text()));
            // A table of materials has a column for their band; in one of bands, that heading is the name's.
            String meant = table.key().equals(heading + "s") ? "name" : SYNONYMS.getOrDefault(heading, heading);
            columns.add(columnsOf(table).stream()
                    .filter(column -> compact(column).equals(meant) && !columns.contains(column))
                    .findFirst()
                    .orElse(""));
        }
        return columns;
    }

    private static String compact(String heading) {
        return TypedNumber.plain(heading).replaceAll("[^\\p{L}\\d]", "");
    }
}
