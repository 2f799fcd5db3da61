package nestbench.ui;

import java.nio.file.Path;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Application;
import nestbench.io.OperatingSystem;
import nestbench.io.UserFolder;
import nestbench.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX. */
public final class Launcher {
    /** Held here because the logging system forgets a logger, and its level, once nothing refers to it. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Returns when the window is closed. */
    public static void openWindow(@Nullable Path file) {
        // Windows and macOS print through the desktop. Elsewhere Java hands the pages to a spooler, and needs no
        // display for that.
        System.setProperty("java.awt.headless", String.valueOf(OperatingSystem.current() == OperatingSystem.LINUX));
        if (OperatingSystem.current() == OperatingSystem.LINUX
                && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            throw new BadInputException(
                    "There is no display to open the window on. The commands need none; see nestbench --help.");
        }
        // JavaFX warns when it is loaded from one jar with everything else, which is how Nestbench ships.
        JAVAFX_LOG.setFilter(entry -> !entry.getMessage().startsWith("Unsupported JavaFX configuration"));
        // What reads the settings is slow to load, and can do so while JavaFX starts.
        new Thread(UserFolder::standard, "nestbench-preload").start();
        try {
            Application.launch(
                    NestbenchApp.class,
                    Stream.ofNullable(file).map(Path::toString).toArray(String[]::new));
        } catch (UnsupportedOperationException e) {
            throw new BadInputException(
                    "The window cannot open (" + e.getMessage() + "); check the display, and that GTK 3 is installed.",
                    e);
        }
    }
}
