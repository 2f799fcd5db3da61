package nestbench.service;

import java.nio.file.Path;
import nestbench.check.PlanChecker;
import nestbench.io.json.JsonFiles;
import nestbench.io.json.Opened;
import nestbench.model.BadInputException;

/** Opens files for either front, so that a plan that cannot be cut is never shown or printed. */
public final class Documents {
    private Documents() {}

    public static Opened open(Path file) {
        Opened opened = JsonFiles.open(file);
        if (opened.plan() != null) {
            PlanChecker.firstViolation(opened.plan()).ifPresent(violation -> {
                throw new BadInputException(file + " cannot be cut: " + violation + ". Solve its job again.");
            });
        }
        return opened;
    }
}
