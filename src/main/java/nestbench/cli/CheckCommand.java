package nestbench.cli;

import java.nio.file.Path;
import java.util.Optional;
import nestbench.drawing.captions.Captions;
import nestbench.model.plan.Plan;
import nestbench.service.files.JobFiles;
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
        JobFiles.Verdict verdict = JobFiles.check(planFile, readJob(jobFile));
        Plan plan = verdict.plan();
        Optional<String> violation = verdict.violation();
        if (violation.isPresent()) {
            out().println("The plan cannot be cut: " + violation.get() + ".");
            return ExitStatus.FAILED;
        }
        out().println("The plan can be cut: " + Captions.figures(plan));
        Captions.unplaced(plan).forEach(line -> out().println("Unplaced: " + line));
        return ExitStatus.DONE;
    }
}
