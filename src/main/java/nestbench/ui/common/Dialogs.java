package nestbench.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The questions and messages that interrupt the planner. */
public interface Dialogs {
    /** What to do with unsaved changes. */
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    Optional<Path> chooseFileToOpen(String title, List<String> extensions);

    Optional<Path> chooseFileToSave(String title, String suggestedName, String extension);

    Optional<Path> chooseFolder(String title);

    Unsaved askAboutUnsaved(String jobTitle);

    boolean confirm(String question, String detail, String yes);

    /** Says whether the first of two answers was chosen. */
    boolean choose(String question, String detail, String first, String second);

    Optional<String> askForText(String question, String suggestion);

    void showError(String heading, String message);

    /** Shows bad input as it is worded, and anything else as a fault of the program. */
    void showFailure(Throwable error);
}
