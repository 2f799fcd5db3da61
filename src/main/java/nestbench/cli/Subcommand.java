package nestbench.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import nestbench.io.json.JsonFiles;
import nestbench.io.json.Opened;
import nestbench.io.json.UnfinishedWork;
import nestbench.model.BadInputException;
import nestbench.model.Job;
import nestbench.model.Plan;
import nestbench.service.Documents;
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

    Opened showingWarnings(Opened opened) {
        opened.warnings().forEach(this::warn);
        return opened;
    }

    /** A plan that has passed the checker. */
    Plan readPlan(Path file) {
        Plan plan = showingWarnings(Documents.open(file)).plan();
        if (plan == null) {
            throw new BadInputException(file + " is a job, not a plan; solve --plan writes one.");
        }
        return plan;
    }

    Job readJob(Path file) {
        Job job = showingWarnings(JsonFiles.open(file)).job();
        UnfinishedWork.in(job).ifPresent(work -> {
            throw work.refusal(file);
        });
        return job;
    }
}
