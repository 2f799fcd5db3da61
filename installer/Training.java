package nestbench;

import java.nio.file.Path;
import javafx.application.Platform;
import nestbench.cli.NestbenchCommand;
import nestbench.service.solve.WarmUp;
import nestbench.ui.Launcher;

/**
 * A short day's work in one run, from which Java records the classes to load and the methods to compile ahead of need. It is
 * part of the packages only. A command that fails here also fails their build.
 */
final class Training {
    private static final long MILLIS_FOR_WARMING_UP = 5_000;
    private static final long MILLIS_FOR_THE_WINDOW = 10_000;

    private Training() {}

    /** Takes a folder to write in, and "window" if there is a display. */
    public static void main(String[] args) throws InterruptedException {
        System.setProperty("java.awt.headless", "true");
        String out = args[0] + "/";
        WarmUp.start(() -> true);
        Thread.sleep(MILLIS_FOR_WARMING_UP);
        for (String sample : new String[] {"steel", "strips-and-remnants", "flanges", "glass"}) {
            run("solve", "samples/" + sample + ".json", "--time", "1");
        }
        run("solve", "samples/kitchen.json", "--time", "1", "--plan", out + "plan.json", "--xlsx", out + "parts.xlsx",
                "--csv", out + "parts.csv", "--pdf", out + "sheets.pdf", "--labels", out + "labels.pdf",
                "--png", out + "layouts.png", "--ptx", out + "plan.ptx");
        run("export", out + "plan.json", "--pdf", out + "sheets.pdf", "--paper-language", "pl");
        for (String list : new String[] {"parts.xlsx", "parts.csv", "plan.ptx"}) {
            run("import", out + list, "--out", out + "job.json");
        }
        run("stock", "add", "samples/kitchen.json", "--stock", out + "stock.db");
        if (args.length > 1) {
            new Thread(Training::closeTheWindowSoon).start();
            Launcher.openWindow(Path.of(out + "plan.json"));
        }
        System.exit(0);
    }

    private static void run(String... args) {
        if (NestbenchCommand.run(Launcher::openWindow, args) != 0) {
            System.exit(1);
        }
    }

    private static void closeTheWindowSoon() {
        try {
            Thread.sleep(MILLIS_FOR_THE_WINDOW);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Platform.exit();
    }
}
