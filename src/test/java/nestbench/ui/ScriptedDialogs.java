package nestbench.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import nestbench.io.UserFolder;
import nestbench.model.BadInputException;
import nestbench.ui.common.Dialogs;

/** Dialogs that give prepared answers, and record what they were asked to show. */
public final class ScriptedDialogs implements Dialogs {
    public final List<String> shown = new CopyOnWriteArrayList<>();
    public volatile Path file;
    public Unsaved unsaved = Unsaved.CANCEL;
    public boolean confirms;
    public Choice choice = Choice.CANCEL;

    /** Makes the unsaved work in a user's folder look as if its program were gone. */
    public static void pretendKilled(Path home) throws IOException {
        for (String name : new UserFolder(home).namesStartingWith("unsaved-")) {
            Files.writeString(
                    home.resolve(name),
                    Files.readString(home.resolve(name)).replaceFirst("\"process\":\"\\d+", "\"process\":\"0"));
        }
    }

    @Override
    public Optional<Path> chooseFileToOpen(String title, List<String> extensions) {
        return Optional.ofNullable(file);
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String suggestedName, List<String> extensions) {
        return Optional.ofNullable(file);
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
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
    public Choice choose(String question, String detail, String first, String second) {
        shown.add(question);
        return choice;
    }

    @Override
    public void showWarning(String heading, String message) {
        shown.add(message);
    }

    @Override
    public Optional<String> askForText(String question, String suggestion) {
        shown.add(question);
        return Optional.empty();
    }

    @Override
    public void showFailure(Throwable error) {
        shown.add(error instanceof BadInputException ? error.getMessage() : "Unexpected: " + error);
    }

    @Override
    public void showError(String heading, String message) {
        shown.add(message);
    }
}
