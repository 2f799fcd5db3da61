package nestbench.service.files;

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
import nestbench.io.SafeFile;
import nestbench.model.BadInputException;

/** The files and folders of a benchmark run. */
public final class JobFolders {
    private JobFolders() {}

    /** Files as they are; for a folder, the job files in and under it, by name. */
    public static List<Path> expand(List<Path> inputs) {
        List<Path> files = new ArrayList<>();
        for (Path input : inputs) {
            if (!Files.exists(input)) {
                throw new BadInputException(input + " does not exist; give job files, or folders of them.");
            }
            files.addAll(Files.isDirectory(input) ? jobsIn(input) : List.of(input));
        }
        return files;
    }

    /** Makes the folder, and refuses whatever would keep a plan of one of these jobs and methods from being written there. */
    public static void prepareForPlans(Path folder, List<Path> jobs, List<String> methods) {
        Map<String, Path> byStem = new HashMap<>();
        for (Path job : jobs) {
            Path other = byStem.put(FileNames.stem(job), job);
            if (other != null && !other.equals(job)) {
                throw new BadInputException(
                        other + " and " + job + " would write the same plan file; rename one, or run them apart.");
            }
        }
        SafeFile.requireWritableFolder(folder);
        SafeFile.makeFolder(folder);
        jobs.forEach(job -> methods.forEach(method -> SafeFile.requireWritable(planFile(folder, job, method))));
    }

    public static Path planFile(Path folder, Path job, String method) {
        return folder.resolve(FileNames.stem(job) + "." + method + ".json");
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
