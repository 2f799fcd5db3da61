package nestbench.io.cutlist;

import java.util.List;
import java.util.Optional;
import nestbench.io.cutlist.cells.Cells;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.columns.UnusedColumns;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;
import nestbench.model.job.Job;
import nestbench.typed.DecimalMark;
import nestbench.typed.TypedUnit;

/**
 * A list as it is understood.
 *
 * @param headerRow the header's line number, or 0
 * @param headings each column's, or empty text
 * @param body the lines that are not the header, skipped ones too
 * @param unit of the sizes that are written without one
 * @param job the rows that could be read, in the job's unit, and nothing else
 * @param sources the line that each of the job's rows comes from
 * @param suggestions for the columns that are left out and look as if they matter; their notes are among the others
 * @param notes by row; those on the whole list come first
 */
public record CutList(
        int headerRow,
        List<String> headings,
        List<Field> columns,
        List<Line> body,
        TypedUnit unit,
        DecimalMark decimalMark,
        Job job,
        List<Line> sources,
        List<UnusedColumns.Suggestion> suggestions,
        List<Note> notes) {
    public static CutList read(Cells cells, Choices choices, Destination destination) {
        return new ListReader(cells, choices, destination).read();
    }

    public Optional<UnusedColumns.Suggestion> suggestionFor(Note note) {
        return suggestions.stream()
                .filter(suggestion -> suggestion.note().equals(note))
                .findFirst();
    }

    /** Whether nothing is wrong or open, but for the columns that are left out. */
    public boolean isReady() {
        return notes.stream().noneMatch(note -> note.kind().stopsTheImport());
    }
}
