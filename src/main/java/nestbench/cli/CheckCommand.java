package nestbench.cli;

import java.nio.file.Path;
import java.util.Optional;
import nestbench.check.PlanChecker;
import nestbench.drawing.Captions;
import nestbench.io.json.JsonFiles;
import nestbench.model.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Says whether a plan can be cut and yields its job, or which rule it breaks.")
final class CheckCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "JOB", description = "The job file.")
    private Path jobFile;

    @Parameters(index = "1", paramLabel = "PLAN", description = "The plan file.")
    private Path planFile;

    @Override
    public Integer call() {
        Plan plan = JsonFiles.readPlan(planFile, readJob(jobFile));
        Optional<String> violation = PlanChecker.firstViolation(plan);
        if (violation.isPresent()) {
            out().println("The plan cannot be cut: " + violation.get() + ".");
            return ExitStatus.FAILED;
        }
        out().println("The plan can be cut: " + Captions.figures(plan));
        Captions.unplaced(plan).forEach(line -> out().println("Unplaced: " + line));
        return ExitStatus.DONE;
    }
}
