package nestbench.ui.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The real dialogs. File choosers open where the last one was. */
public final class FxDialogs implements Dialogs {
    private final Window owner;
    private @Nullable Path folder;

    public FxDialogs(Window owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> chooseFileToOpen() {
        return remembered(chooser("Open a job or plan", "json").showOpenDialog(owner));
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String suggestedName, String extension) {
        FileChooser chooser = chooser(title, extension);
        chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "_") + "." + extension);
        return remembered(chooser.showSaveDialog(owner)).flatMap(file -> withExtension(file, extension));
    }

    @Override
    public Unsaved askAboutUnsaved(String jobTitle) {
        ButtonType save = new ButtonType("Save", ButtonData.YES);
        ButtonType discard = new ButtonType("Don't save", ButtonData.NO);
        ButtonType answer = ask(
                Alert.AlertType.CONFIRMATION,
                "Save the changes to " + jobTitle + "?",
                "They are lost if you don't.",
                save,
                discard,
                ButtonType.CANCEL);
        return answer.equals(save) ? Unsaved.SAVE : answer.equals(discard) ? Unsaved.DISCARD : Unsaved.CANCEL;
    }

    @Override
    public boolean confirm(String question, String detail, String yes) {
        ButtonType goOn = new ButtonType(yes, ButtonData.OTHER);
        return ask(Alert.AlertType.WARNING, question, detail, goOn, ButtonType.CANCEL)
                .equals(goOn);
    }

    @Override
    public void showError(String heading, String message) {
        ask(Alert.AlertType.ERROR, heading, message, ButtonType.OK);
    }

    private ButtonType ask(Alert.AlertType type, String heading, String message, ButtonType... buttons) {
        Alert alert = new Alert(type, message, buttons);
        alert.initOwner(owner);
        alert.setTitle("Nestbench");
        alert.setHeaderText(heading);
        alert.getDialogPane().setPrefWidth(520);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert.showAndWait().orElse(ButtonType.CANCEL);
    }

    /** The chooser asked about overwriting the name as typed, so a name that is completed here needs asking about again. */
    private Optional<Path> withExtension(Path file, String extension) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension)) {
            return Optional.of(file);
        }
        Path completed = file.resolveSibling(file.getFileName() + "." + extension);
        return Optional.of(completed)
                .filter(name -> !Files.exists(name)
                        || confirm(
                                "Replace " + name.getFileName() + "?",
                                "A file of that name exists already.",
                                "Replace"));
    }

    private FileChooser chooser(String title, String extension) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(extension.toUpperCase(Locale.ROOT) + " files", "*." + extension));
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
