package nestbench.io.cutlist;

import static nestbench.words.Words.tr;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nestbench.io.grid.Note;
import nestbench.model.Numbers;

/**
 * Notes as they are shown, in the window and by the command alike. Those that say the same of several rows are one notice.
 *
 * @param first the first of those notes
 * @param text the place and the note, in a sentence
 */
public record Notice(Note first, String text) {
    private static final int MOST_ROWS_NAMED = 12;

    /** The most pressing first. */
    public static List<Notice> of(CutList list) {
        Map<Note, List<Note>> alike = list.notes().stream()
                .collect(Collectors.groupingBy(
                        note -> new Note(note.kind(), note.topic(), 0, note.column(), note.text()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream()
                .sorted(Comparator.comparing(notes -> notes.get(0).kind()))
                .map(notes -> new Notice(notes.get(0), sentence(notes, list)))
                .toList();
    }

    private static String sentence(List<Note> notes, CutList list) {
        Note first = notes.get(0);
        if (first.row() == 0) {
            return first.text();
        }
        List<String> numbers = notes.stream()
                .map(note -> String.valueOf(note.row()))
                .distinct()
                .toList();
        String rows = numbers.size() == 1
                ? tr("Row {0}", first.row())
                : numbers.size() <= MOST_ROWS_NAMED
                        ? tr("Rows {0}", String.join(", ", numbers))
                        : tr(
                                "Rows {0} and {1} more",
                                String.join(", ", numbers.subList(0, MOST_ROWS_NAMED)),
                                numbers.size() - MOST_ROWS_NAMED);
        if (first.kind() == Note.Kind.SKIPPED) {
            return tr("{0} skipped, {1}.", rows, first.text());
        }
        String place = first.column() < 0 ? rows : tr("{0}, column {1}", rows, columnName(first.column(), list));
        return place + ": " + first.text() + (first.kind() == Note.Kind.QUESTION ? "" : ".");
    }

    private static String columnName(int column, CutList list) {
        String heading = list.headings().get(column);
        return Note.letter(column) + " ("
                + (heading.isEmpty() ? list.columns().get(column).title() : Numbers.shortened(heading)) + ")";
    }
}
