package nestbench.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import nestbench.io.json.Opened;
import nestbench.model.BadInputException;
import nestbench.model.Job;
import nestbench.model.Plan;
import nestbench.service.files.JobFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command needs: its two output streams, and a way to open a file that shows its warnings. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }

    void warn(String warning) {
        err().println("Warning: " + warning);
    }

    /** A plan that has passed the checker. */
    Plan readPlan(Path file) {
        Opened opened = JobFiles.open(file);
        opened.warnings().forEach(this::warn);
        Plan plan = opened.plan();
        if (plan == null) {
            throw new BadInputException(file + " is a job, not a plan; solve --plan writes one.");
        }
        return plan;
    }

    Job readJob(Path file) {
        return JobFiles.openJob(file, this::warn);
    }
}
