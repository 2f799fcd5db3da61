package nestbench.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import nestbench.io.export.ExportFormat;
import picocli.CommandLine.Option;

/** The flags that name pictures, which a plan and a comparison both have. */
final class PictureFlags {
    private final Map<ExportFormat, Path> files = new EnumMap<>(ExportFormat.class);

    @Option(names = "--pdf", paramLabel = "FILE", description = "Write the layouts as pages to print.")
    void pdf(Path file) {
        files.put(ExportFormat.PDF, file);
    }

    @Option(names = "--png", paramLabel = "FILE", description = "Write one picture of the layouts.")
    void png(Path file) {
        files.put(ExportFormat.PNG, file);
    }

    @Option(names = "--svg", paramLabel = "FILE", description = "Write one vector picture of the layouts.")
    void svg(Path file) {
        files.put(ExportFormat.SVG, file);
    }

    Map<ExportFormat, Path> files() {
        return Collections.unmodifiableMap(files);
    }
}
