package nestbench.ui.common;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import nestbench.model.BadInputException;

/** The questions and messages that interrupt the planner. */
public interface Dialogs {
    /** What to do with unsaved changes. */
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    Optional<Path> chooseFileToOpen();

    Optional<Path> chooseFileToSave(String title, String suggestedName, String extension);

    Unsaved askAboutUnsaved(String jobTitle);

    boolean confirm(String question, String detail, String yes);

    void showError(String heading, String message);

    default void showFailure(Throwable error) {
        if (error instanceof BadInputException) {
            showError("That cannot be done", requireNonNull(error.getMessage()));
        } else {
            System.getLogger("nestbench").log(System.Logger.Level.ERROR, "Unexpected failure", error);
            showError("Something went wrong", "Your job is unchanged. Please report this: " + error);
        }
    }
}
