package nestbench.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import nestbench.io.SafeFile;
import nestbench.model.Plan;

/** The kinds of file that a plan can be exported to. One added here appears in the window's menu. */
public enum ExportFormat {
    PDF("Cutting sheets", PdfExport::write),
    PNG("Picture", PngExport::write);

    @FunctionalInterface
    private interface Exporter {
        void write(Plan plan, OutputStream out) throws IOException;
    }

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Always a reference to a static method.
    private final Exporter exporter;

    ExportFormat(String title, Exporter exporter) {
        this.title = title;
        this.exporter = exporter;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public void write(Plan plan, Path file) {
        SafeFile.write(file, out -> exporter.write(plan, out));
    }
}
