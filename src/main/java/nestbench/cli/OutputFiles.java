package nestbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nestbench.io.SafeFile;
import nestbench.model.BadInputException;

/** Checks the files that a command is to write, before it does any work. */
final class OutputFiles {
    private OutputFiles() {}

    /** Refuses a file that cannot be written, or that would replace the input or another output. */
    static void requireUsable(Path input, List<Path> outputs) {
        List<Path> taken = new ArrayList<>(List.of(input));
        for (Path output : outputs) {
            SafeFile.requireWritable(output);
            if (taken.stream().anyMatch(other -> isSameFile(other, output))) {
                throw new BadInputException(output
                        + " is named twice, so one file would replace the other; give each output a name of its own.");
            }
            taken.add(output);
        }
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
