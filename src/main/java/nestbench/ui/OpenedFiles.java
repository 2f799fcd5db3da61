package nestbench.ui;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import nestbench.io.FileNames;

/**
 * The files that macOS asks a running program to open, as on a double click. JavaFX has no public way to hear of them, so this
 * stands in for the handler of its native layer, and passes on what that one was there for.
 */
final class OpenedFiles extends Application.EventHandler {
    private final Application.EventHandler usual;
    private final Consumer<Path> opener;

    private OpenedFiles(Application.EventHandler usual, Consumer<Path> opener) {
        this.usual = usual;
        this.opener = opener;
    }

    /** The opener also hears of the file that started the program, which the native layer has held back. */
    static void sendTo(Consumer<Path> opener) {
        Application application = Application.GetApplication();
        application.setEventHandler(new OpenedFiles(application.getEventHandler(), opener));
    }

    /** Started from a terminal, a program is told to open its own arguments, jar and all. */
    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        Stream.of(files)
                .map(Path::of)
                .filter(file -> FileNames.hasExtension(file, FileNames.JOB_EXTENSIONS))
                .findFirst()
                .ifPresent(file -> Platform.runLater(() -> opener.accept(file)));
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        usual.handleQuitAction(application, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return usual.handleThemeChanged(theme);
    }
}
