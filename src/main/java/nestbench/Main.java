package nestbench;

import nestbench.cli.NestbenchCommand;
import nestbench.io.json.JsonFiles;
import nestbench.ui.Launcher;

/** The entry point. It must not extend JavaFX's {@code Application}, or the commands would need a display too. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Pictures are drawn with Java 2D in memory, and must work where DISPLAY names a server that is gone.
        System.setProperty("java.awt.headless", "true");
        // Loading the JSON library takes as long as reading the arguments, and nearly every run needs it.
        Thread loader = new Thread(JsonFiles::preload, "nestbench-preload");
        loader.setDaemon(true);
        loader.start();
        System.exit(NestbenchCommand.run(file -> Launcher.openWindow(file), args));
    }
}
