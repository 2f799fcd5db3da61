package nestbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nestbench.drawing.Comparison;
import nestbench.io.SafeFile;
import nestbench.io.export.ExportFormat;
import nestbench.model.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name files to export a plan to. */
class OutputFlags {
    final Map<ExportFormat, Path> files = new EnumMap<>(ExportFormat.class);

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

    boolean isEmpty() {
        return files.isEmpty();
    }

    /** Refuses, before any work is done, a file that cannot be written or that would replace the input or another output. */
    void requireUsable(Path input, @Nullable Path otherOutput) {
        List<Path> taken = new ArrayList<>(List.of(input));
        for (Path output : Stream.concat(
                        Stream.ofNullable(otherOutput),
                        files.entrySet().stream()
                                .filter(file -> !file.getKey().writesAFolder())
                                .map(Map.Entry::getValue))
                .toList()) {
            SafeFile.requireWritable(output);
            if (taken.stream().anyMatch(other -> isSameFile(other, output))) {
                throw new BadInputException(output
                        + " is named twice, so one file would replace the other; give each output a name of its own.");
            }
            taken.add(output);
        }
    }

    void write(Comparison comparison) {
        files.forEach((format, file) -> format.write(comparison, file));
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(
                    one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
        } catch (IOException notBothThere) {
            return false;
        }
    }
}
