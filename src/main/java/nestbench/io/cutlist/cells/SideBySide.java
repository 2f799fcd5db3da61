package nestbench.io.cutlist.cells;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nestbench.io.cutlist.header.Header;
import nestbench.io.cutlist.header.Heading;
import nestbench.io.cutlist.text.ColumnValues;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.grid.Grid;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;

/** Moves tables that stand side by side below each other, so that the later steps see one table after another. */
final class SideBySide {
    /** A table's columns, from the first to just before the second. */
    private record Span(int from, int to) {}

    private static final int LEAST_OFFSET = 100;

    private SideBySide() {}

    /** Each further table's rows are numbered on from a round number, so that notes and choices can tell them apart. */
    static Cells stacked(Cells cells) {
        List<Line> lines = cells.grid().lines();
        Header header = Header.find(lines);
        if (!header.exists()) {
            return cells;
        }
        List<Heading> headings = Header.headingsOf(lines.get(header.end() - 1));
        List<Span> tables = tablesIn(headings, header, lines.subList(header.end(), lines.size()));
        if (tables.size() < 2) {
            return cells;
        }
        int offset = LEAST_OFFSET;
        while (offset <= lines.get(lines.size() - 1).number()) {
            offset *= 10;
        }
        List<Line> stacked = new ArrayList<>();
        List<Note> notes = new ArrayList<>(cells.notes());
        for (int index = 0; index < tables.size(); index++) {
            Span table = tables.get(index);
            int shift = index * offset;
            lines.stream()
                    .map(line -> new Line(
                            line.number() + shift,
                            IntStream.range(table.from, table.to)
                                    .mapToObj(line::cell)
                                    .toList(),
                            line.notes().stream()
                                    .map(note -> Note.onRow(note.kind(), note.row() + shift, note.text()))
                                    .toList()))
                    .filter(line -> !line.filled().isEmpty())
                    .forEach(stacked::add);
            if (index > 0) {
                notes.add(Note.onList(
                        Note.Kind.REMARK,
                        Note.Topic.NONE,
                        tr(
                                "The table in columns {0} to {1} is read below the first, with {2} added to the numbers of its rows.",
                                Note.letter(table.from), Note.letter(table.to - 1), shift)));
            }
        }
        return new Cells(
                new Grid(cells.grid().delimiter(), List.copyOf(stacked)),
                cells.framing(),
                cells.worksheets(),
                false,
                notes);
    }

    /** Tables are parted by an empty column, or else repeat the same headings. */
    private static List<Span> tablesIn(List<Heading> headings, Header header, List<Line> body) {
        List<Span> spans = new ArrayList<>();
        int from = 0;
        for (int column = 0; column <= headings.size(); column++) {
            if (column == headings.size()
                    || (headings.get(column).text().isEmpty() && new ColumnValues(body, column).isEmpty())) {
                Span span = new Span(from, column);
                if (isATable(headings.subList(from, column))) {
                    spans.addAll(repeats(headings, span));
                } else if (from < column) {
                    // Its columns belong to the table before it, or to the one after.
                    if (spans.isEmpty()) {
                        continue;
                    }
                    spans.add(new Span(spans.remove(spans.size() - 1).from, column));
                }
                from = column + 1;
            }
        }
        // Finished sizes beside the sizes to cut are the same parts.
        return header.headings().stream()
                                .filter(Heading::namesASize)
                                .map(Heading::stage)
                                .distinct()
                                .count()
                        > 1
                ? List.of()
                : spans;
    }

    private static List<Span> repeats(List<Heading> headings, Span span) {
        List<String> texts = headings.subList(span.from, span.to).stream()
                .map(heading -> Vocabulary.compact(heading.text()))
                .toList();
        for (int period = 2; 2 * period <= texts.size(); period++) {
            int each = period;
            if (texts.size() % each == 0
                    && texts.subList(each, texts.size()).equals(texts.subList(0, texts.size() - each))
                    && isATable(headings.subList(span.from, span.from + each))) {
                return IntStream.range(0, texts.size() / each)
                        .mapToObj(index -> new Span(span.from + index * each, span.from + (index + 1) * each))
                        .toList();
            }
        }
        return List.of(span);
    }

    private static boolean isATable(List<Heading> headings) {
        return (headings.stream().filter(Heading::namesASize).count() > 1
                        || headings.stream().anyMatch(heading -> heading.means("size")))
                && headings.stream().anyMatch(heading -> heading.means("quantity") || heading.means("name"));
    }
}
