package nestbench.io.cutlist;

import static nestbench.words.Words.tr;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;

/** What rows take from those above them: the cell that a ditto mark repeats, and the material that heads their section. */
final class FromAbove {
    private static final Set<String> DITTO_MARKS = Set.of("\"", "''", "〃", "”", "“", "„", "″", "-\"-", "-„-", "↑");
    private static final List<Field> REPEATABLE = List.of(Field.NAME, Field.MATERIAL, Field.COLOUR, Field.THICKNESS);

    private final Columns columns;
    private final NavigableMap<Integer, Cell> sections = new TreeMap<>();
    private final Map<Field, Cell> latest = new EnumMap<>(Field.class);

    /** The titles are the lines that are no parts. */
    FromAbove(List<Line> titles, List<Line> rows, Columns columns) {
        this.columns = columns;
        titles.stream()
                .filter(line -> !columns.has(Field.MATERIAL) && MaterialWords.isATitle(line.text()))
                .forEach(line -> sections.put(line.number(), Cell.of(line.text().replaceFirst(" ?[:：]$", ""))));
        sections.keySet()
                .retainAll(rows.stream()
                        .map(row -> sections.lowerKey(row.number()))
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet()));
        // One material needs no telling apart, and its title may as well be the order's.
        if (Set.copyOf(sections.values()).size() < 2) {
            sections.clear();
        }
    }

    /** To be asked of each row in turn. */
    Map<Field, Cell> cellsOf(Line row) {
        Map<Field, Cell> cells = new EnumMap<>(Field.class);
        for (Field field : REPEATABLE) {
            Cell cell = row.cell(columns.indexOf(field));
            if (latest.containsKey(field) && isDitto(cell)) {
                cells.put(field, latest.get(field));
            } else if (!cell.isEmpty()) {
                latest.put(field, cell);
            }
        }
        Map.Entry<Integer, Cell> section = sections.lowerEntry(row.number());
        if (section != null) {
            cells.put(Field.MATERIAL, section.getValue());
        }
        return cells.isEmpty() ? Map.of() : cells;
    }

    List<Note> notes() {
        return sections.keySet().stream()
                .map(row ->
                        Note.onRow(Note.Kind.DOUBT, row, tr("the title is read as the material of the rows below it")))
                .toList();
    }

    private static boolean isDitto(Cell cell) {
        return DITTO_MARKS.contains(cell.text()) || Vocabulary.means(cell.text(), "ditto");
    }
}
