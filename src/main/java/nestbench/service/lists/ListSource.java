package nestbench.service.lists;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import nestbench.io.FileNames;
import nestbench.io.InputFile;
import nestbench.io.cutlist.CutList;
import nestbench.io.cutlist.cells.Cells;
import nestbench.io.cutlist.cells.ListFile;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Framing;
import nestbench.io.ptx.read.PtxImport;

/** A cut list from a file or the clipboard. Reading it changes nothing, so it can be read again after each of the planner's choices. */
public final class ListSource {
    public static final ListSource NONE = new ListSource(ListFile.ofText("", ""), "");

    private final ListFile file;
    private final String jobName;

    private ListSource(ListFile file, String jobName) {
        this.file = file;
        this.jobName = jobName;
    }

    /** Messages call it by the given name. */
    public static ListSource of(Path file, String name) {
        return new ListSource(new ListFile(name, InputFile.read(file)), FileNames.stem(file));
    }

    public static ListSource pasted(String text) {
        return new ListSource(ListFile.ofText(tr("Pasted text"), text), "");
    }

    /** Whether a file is to be imported, as opposed to opened as a job or a plan. */
    public static boolean isCutList(Path file) {
        return ListFile.isCutList(file) && !PtxImport.isPtx(file);
    }

    /** Whether pasted text is a list to be understood, as opposed to a block of cells to be laid over a table. */
    public static boolean isCutList(String pasted) {
        return ListFile.isCutList(pasted);
    }

    public String name() {
        return file.name();
    }

    /** For a job that has no name yet; may be empty. */
    public String jobName() {
        return jobName;
    }

    public Preview read(Framing framing, Choices choices, Destination destination) {
        int columnsNamed = choices.columns() == null ? 0 : choices.columns().size();
        return read(file.cells(framing, destination.target(), columnsNamed), choices, destination, false);
    }

    /** From cells that have been found already, and perhaps corrected. */
    public static Preview read(Cells cells, Choices choices, Destination destination, boolean recalled) {
        return new Preview(cells, choices, CutList.read(cells, choices, destination), recalled);
    }
}
