package nestbench.io.cutlist.rows;

import static nestbench.words.Words.tr;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.columns.Columns;
import nestbench.io.cutlist.text.MaterialWords;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;

/** What rows take from those above them: the cell that a ditto mark or a merged cell repeats, and the material that heads their section. */
public final class InheritedCells {
    private static final Set<String> DITTOS = Stream.concat(
                    Stream.of("\"", "''", "〃", "”", "“", "„", "″", "-\"-", "-„-", "↑"),
                    Vocabulary.words("ditto").stream().flatMap(word -> Stream.of(word, word + ".")))
            .collect(Collectors.toSet());
    private static final List<Field> REPEATABLE = List.of(
            Field.NAME,
            Field.MATERIAL,
            Field.COLOUR,
            Field.THICKNESS,
            Field.RACK,
            Field.ORDER,
            Field.ROTATE,
            Field.GRAIN,
            Field.GRAIN_H,
            Field.GRAIN_V);

    private final NavigableMap<Integer, Cell> sections = new TreeMap<>();
    private final IdentityHashMap<Line, Map<Field, Cell>> repeats = new IdentityHashMap<>();

    /** The rows are those lines of the body that count, and the titles are lines that do not. */
    public InheritedCells(List<Line> body, List<Line> rows, List<Line> titles, Columns columns) {
        REPEATABLE.stream().filter(columns::has).forEach(field -> findRepeats(body, field, columns.indexOf(field)));
        titles.stream()
                .filter(line -> !columns.has(Field.MATERIAL) && MaterialWords.isATitle(line.text()))
                .forEach(line -> sections.put(line.number(), Cell.of(MaterialWords.inATitle(line.text()))));
        sections.keySet()
                .retainAll(
                        sections.isEmpty()
                                ? Set.<Integer>of()
                                : rows.stream()
                                        .map(row -> sections.lowerKey(row.number()))
                                        .filter(Objects::nonNull)
                                        .collect(Collectors.toSet()));
        // One material needs no telling apart, and its title may as well be the order's.
        if (Set.copyOf(sections.values()).size() < 2) {
            sections.clear();
        }
    }

    /** A row that is skipped still passes its cell on. */
    private void findRepeats(List<Line> body, Field field, int column) {
        Cell above = null;
        for (Line line : body) {
            if (above != null && isDitto(line.cell(column))) {
                repeats.computeIfAbsent(line, absent -> new EnumMap<>(Field.class))
                        .put(field, above);
            } else {
                above = line.cell(column);
            }
        }
    }

    public Map<Field, Cell> cellsOf(Line row) {
        Map<Field, Cell> repeated = repeats.isEmpty() ? Map.of() : repeats.getOrDefault(row, Map.of());
        Map.Entry<Integer, Cell> section = sections.lowerEntry(row.number());
        if (section == null) {
            return repeated;
        }
        Map<Field, Cell> cells = new EnumMap<>(Map.of(Field.MATERIAL, section.getValue()));
        cells.putAll(repeated);
        return cells;
    }

    public List<Note> notes() {
        return sections.keySet().stream()
                .map(row ->
                        Note.onRow(Note.Kind.DOUBT, row, tr("the title is read as the material of the rows below it")))
                .toList();
    }

    private static boolean isDitto(Cell cell) {
        return cell.text().isEmpty()
                ? cell.isAsAbove()
                : DITTOS.contains(cell.text().toLowerCase(Locale.ROOT));
    }
}
