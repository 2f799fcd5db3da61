package nestbench.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The questions and messages that interrupt the planner. Escape, or closing the dialog, cancels every question. */
public interface Dialogs {
    /** What to do with unsaved changes. */
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    /** The answer to a question that offers two. */
    enum Choice {
        FIRST,
        SECOND,
        CANCEL
    }

    Optional<Path> chooseFileToOpen(String title, List<String> extensions);

    /** The name gets the first extension, unless it is typed with one of the others. */
    Optional<Path> chooseFileToSave(String title, String suggestedName, List<String> extensions);

    Optional<Path> chooseFolder(String title);

    Unsaved askAboutUnsaved(String jobTitle);

    boolean confirm(String question, String detail, String yes);

    /** Asks for one of two answers. Escape gives neither. */
    Choice choose(String question, String detail, String first, String second);

    /** Tells of something that went well, but not quite as the planner may think. */
    void showWarning(String heading, String message);

    Optional<String> askForText(String question, String suggestion);

    void showError(String heading, String message);

    /** Shows bad input as it is worded, and anything else as a fault of the program. */
    void showFailure(Throwable error);

    /** As many of the lines as a dialog has room for. */
    static String abridged(List<String> lines) {
        int most = 16;
        return lines.stream().limit(most).collect(Collectors.joining("\n"))
                + (lines.size() > most ? "\n… (" + lines.size() + ")" : "");
    }
}
