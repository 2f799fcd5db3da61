package nestbench.service;

import java.nio.file.Path;
import nestbench.io.json.Opened;
import nestbench.service.files.JobFiles;

/** Opens a job, or a plan that has passed the checker. */
public final class Documents {
    private Documents() {}

    public static Opened open(Path file) {
        return JobFiles.open(file);
    }
}
