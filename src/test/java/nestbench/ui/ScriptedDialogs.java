package nestbench.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import nestbench.ui.common.Dialogs;

/** Dialogs that give prepared answers, and record what they were asked to show. */
public final class ScriptedDialogs implements Dialogs {
    public final List<String> shown = new CopyOnWriteArrayList<>();
    public volatile Path file;
    public Unsaved unsaved = Unsaved.CANCEL;
    public boolean confirms;

    @Override
    public Optional<Path> chooseFileToOpen() {
        return Optional.ofNullable(file);
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String suggestedName, String extension) {
        return Optional.ofNullable(file);
    }

    @Override
    public Unsaved askAboutUnsaved(String jobTitle) {
        shown.add("Save " + jobTitle + "?");
        return unsaved;
    }

    @Override
    public boolean confirm(String question, String detail, String yes) {
        shown.add(question);
        return confirms;
    }

    @Override
    public void showError(String heading, String message) {
        shown.add(message);
    }
}
