package nestbench.service.lists;

import nestbench.io.cutlist.CutList;
import nestbench.io.cutlist.cells.Cells;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.grid.Note;

/**
 * A list as it is understood at one moment, and the choices that led to that.
 *
 * @param recalled whether choices were taken from an earlier list with the same headings
 */
public record Preview(Cells cells, Choices choices, CutList list, boolean recalled) {
    /** Whether this choice has to be made before the list can be imported. */
    public boolean asks(Note.Topic topic) {
        return list.notes().stream().anyMatch(note -> note.kind().isAQuestion() && note.topic() == topic);
    }

    /** Unlike a command, the preview can ask about the columns that are left out, and so waits for the answer. */
    public boolean isReady() {
        return list.isReady() && list.suggestions().isEmpty();
    }
}
