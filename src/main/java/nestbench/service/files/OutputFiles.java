package nestbench.service.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nestbench.io.SafeFile;
import nestbench.model.BadInputException;

/** Checks the files that are to be written, before any work is done. */
public final class OutputFiles {
    private OutputFiles() {}

    public static void requireUsable(Path input, List<Path> files) {
        requireUsable(List.of(input), files, List.of());
    }

    /** Refuses a file or a folder that cannot be written, or that would replace an input or another output. */
    public static void requireUsable(List<Path> inputs, List<Path> files, List<Path> folders) {
        List<Path> taken = new ArrayList<>(inputs);
        for (Path output : Stream.concat(files.stream(), folders.stream()).toList()) {
            if (taken.stream().anyMatch(other -> isSameFile(other, output))) {
                throw new BadInputException(output
                        + " is named twice, so one file would replace the other; give each output a name of its own.");
            }
            taken.add(output);
        }
        files.forEach(SafeFile::requireWritable);
        folders.forEach(SafeFile::requireWritableFolder);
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
