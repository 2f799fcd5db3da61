package nestbench.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nestbench.io.FileNames;
import nestbench.io.InputFile;
import nestbench.io.SafeFile;
import nestbench.model.BadInputException;

/** The files and folders of a benchmark run. */
final class JobFolders {
    private JobFolders() {}

    /** Files as they are; for a folder, the job files in and under it, by name. */
    static List<Path> expand(List<Path> inputs) {
        List<Path> files = new ArrayList<>();
        for (Path input : inputs) {
            if (!Files.exists(input)) {
                throw new BadInputException(input + " does not exist; give job files, or folders of them.");
            }
            files.addAll(Files.isDirectory(input) ? jobsIn(input) : List.of(input));
        }
        return files;
    }

    static void prepareForPlans(Path folder, List<Path> jobs) {
        Map<String, Path> byStem = new HashMap<>();
        for (Path job : jobs) {
            Path other = byStem.put(InputFile.stem(job), job);
            if (other != null && !other.equals(job)) {
                throw new BadInputException(
                        other + " and " + job + " would write the same plan file; rename one, or run them apart.");
            }
        }
        SafeFile.requireWritableFolder(folder);
        SafeFile.makeFolder(folder);
    }

    private static List<Path> jobsIn(Path folder) {
        try (Stream<Path> entries = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> jobs = entries.filter(
                            file -> Files.isRegularFile(file) && FileNames.hasExtension(file, FileNames.JOB_EXTENSIONS))
                    .sorted()
                    .toList();
            if (jobs.isEmpty()) {
                throw new BadInputException(folder + " holds no .json file; give a folder of jobs.");
            }
            return jobs;
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("Cannot read the folder " + folder + ": " + e.getMessage() + ".", e);
        }
    }
}
