package nestbench.service;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import nestbench.check.PlanChecker;
import nestbench.io.json.JsonFiles;
import nestbench.io.json.Opened;
import nestbench.model.BadInputException;
import nestbench.model.Plan;

/** Opens and saves files for either front, so that a plan that cannot be cut is never shown or printed. */
public final class Documents {
    private Documents() {}

    public static Opened open(Path file) {
        Opened opened = JsonFiles.open(file);
        if (opened.plan() != null) {
            PlanChecker.firstViolation(opened.plan()).ifPresent(violation -> {
                throw new BadInputException(tr("{0} cannot be cut: {1}. Solve its job again.", file, violation));
            });
        }
        return opened;
    }

    /** Takes out the plan that was saved with a job. One that is damaged stays where it is, and the job opens without it. */
    public static Opened withKeptPlan(Opened opened) {
        try {
            Optional<Plan> kept = JsonFiles.keptPlan(opened.job());
            if (kept.isEmpty()) {
                return opened;
            }
            if (PlanChecker.firstViolation(kept.get()).isEmpty()) {
                return new Opened(JsonFiles.withoutKeptPlan(opened.job()), kept.get(), opened.warnings());
            }
        } catch (BadInputException damaged) {
            // Reported below, like a plan that cannot be cut.
        }
        String warning = tr("The plan saved with this job is damaged, so it is not shown. Optimize again.");
        return new Opened(
                opened.job(),
                null,
                Stream.concat(opened.warnings().stream(), Stream.of(warning)).toList());
    }
}
