package nestbench.ui.common;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import nestbench.io.FileNames;
import nestbench.io.OperatingSystem;
import nestbench.io.UserFolder;
import nestbench.model.BadInputException;
import nestbench.words.Words;
import org.jspecify.annotations.Nullable;

/** The real dialogs. File choosers open where the last one was. */
public final class FxDialogs implements Dialogs {
    private final Window owner;
    private final UserFolder logs;
    private @Nullable Path folder;
    private boolean showingFailure;

    public FxDialogs(Window owner, UserFolder logs) {
        this.logs = logs;
        this.owner = owner;
    }

    @Override
    public Optional<Path> chooseFileToOpen(String title, List<String> extensions) {
        FileChooser chooser = chooser(title, extensions);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        tr("All files"), OperatingSystem.current() == OperatingSystem.LINUX ? "*" : "*.*"));
        return remembered(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String suggestedName, List<String> extensions) {
        FileChooser chooser = chooser(title, extensions);
        chooser.setInitialFileName(FileNames.from(suggestedName, extensions.get(0)));
        return remembered(chooser.showSaveDialog(owner)).flatMap(file -> withExtension(file, extensions));
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        return remembered(chooser.showDialog(owner));
    }

    @Override
    public Unsaved askAboutUnsaved(String jobTitle) {
        ButtonType save = new ButtonType(tr("Save"), ButtonData.YES);
        ButtonType discard = new ButtonType(tr("Don't save"), ButtonData.NO);
        ButtonType answer = ask(
                Alert.AlertType.CONFIRMATION,
                tr("Save the changes to {0}?", jobTitle),
                tr("They are lost if you don't."),
                save,
                discard,
                cancel());
        return answer.equals(save) ? Unsaved.SAVE : answer.equals(discard) ? Unsaved.DISCARD : Unsaved.CANCEL;
    }

    @Override
    public boolean confirm(String question, String detail, String yes) {
        ButtonType goOn = new ButtonType(yes, ButtonData.OTHER);
        return ask(Alert.AlertType.WARNING, question, detail, goOn, cancel()).equals(goOn);
    }

    @Override
    public Choice choose(String question, String detail, String first, String second) {
        ButtonType one = new ButtonType(first, ButtonData.OTHER);
        ButtonType other = new ButtonType(second, ButtonData.OTHER);
        ButtonType answer = ask(Alert.AlertType.CONFIRMATION, question, detail, one, other, cancel());
        return answer.equals(one) ? Choice.FIRST : answer.equals(other) ? Choice.SECOND : Choice.CANCEL;
    }

    @Override
    public void showWarning(String heading, String message) {
        ask(Alert.AlertType.WARNING, heading, message, new ButtonType(tr("OK"), ButtonData.OK_DONE));
    }

    @Override
    public Optional<String> askForText(String question, String suggestion) {
        TextInputDialog dialog = new TextInputDialog(suggestion);
        dress(dialog, question);
        ((Button) dialog.getDialogPane().lookupButton(ButtonType.OK)).setText(tr("OK"));
        ((Button) dialog.getDialogPane().lookupButton(ButtonType.CANCEL)).setText(cancel().getText());
        return dialog.showAndWait();
    }

    @Override
    public void showError(String heading, String message) {
        ask(Alert.AlertType.ERROR, heading, message, new ButtonType(tr("OK"), ButtonData.OK_DONE));
    }

    @Override
    public void showFailure(Throwable error) {
        if (error instanceof BadInputException) {
            showError(tr("That cannot be done"), requireNonNull(error.getMessage()));
            return;
        }
        String details = logs.log(error).map(Path::toString).orElseGet(error::toString);
        // A fault in drawing comes again with every frame, and must not bury the window in dialogs.
        if (!showingFailure) {
            showingFailure = true;
            showError(
                    tr("Something went wrong"),
                    tr("Your work is still here; save it to be safe. The details, for a report: {0}", details));
            showingFailure = false;
        }
    }

    private ButtonType ask(Alert.AlertType type, String heading, String message, ButtonType... buttons) {
        Alert alert = new Alert(type, message, buttons);
        dress(alert, heading);
        for (ButtonType button : buttons) {
            // Buttons of one width would cut the longest answer short.
            ButtonBar.setButtonUniformSize(alert.getDialogPane().lookupButton(button), false);
        }
        return alert.showAndWait().orElse(ButtonType.CANCEL);
    }

    private void dress(Dialog<?> dialog, String heading) {
        dialog.initOwner(owner);
        dialog.setTitle("Nestbench");
        dialog.setHeaderText(heading);
        dialog.getDialogPane().setStyle(Fonts.styleFor(Words.language()));
        dialog.getDialogPane().setPrefWidth(520);
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    }

    /** JavaFX's own Cancel follows the system's language, not the window's. */
    private static ButtonType cancel() {
        return new ButtonType(tr("Cancel"), ButtonData.CANCEL_CLOSE);
    }

    /** The chooser asked about overwriting the name as typed, so a name that is completed here needs asking about again. */
    private Optional<Path> withExtension(Path file, List<String> extensions) {
        if (FileNames.hasExtension(file, extensions)) {
            return Optional.of(file);
        }
        Path completed = file.resolveSibling(file.getFileName() + "." + extensions.get(0));
        return Optional.of(completed)
                .filter(name -> !Files.exists(name)
                        || confirm(
                                tr("Replace {0}?", name.getFileName()),
                                tr("A file of that name exists already."),
                                tr("Replace")));
    }

    private FileChooser chooser(String title, List<String> extensions) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        tr("{0} files", String.join(", ", extensions).toUpperCase(Locale.ROOT)),
                        extensions.stream()
                                .flatMap(each -> Stream.of("*." + each, "*." + each.toUpperCase(Locale.ROOT)))
                                .toList()));
        if (folder != null && Files.isDirectory(folder)) {
            chooser.setInitialDirectory(folder.toFile());
        }
        return chooser;
    }

    private Optional<Path> remembered(@Nullable File chosen) {
        if (chosen == null) {
            return Optional.empty();
        }
        folder = chosen.toPath().getParent();
        return Optional.of(chosen.toPath());
    }
}
