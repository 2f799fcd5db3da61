package nestbench.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import nestbench.io.json.Opened;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.service.files.JobFiles;
import nestbench.service.lists.ListSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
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

    /** Those on the command line, by their long names. */
    Stream<String> flagsGiven() {
        return requireNonNull(spec).commandLine().getParseResult().matchedOptions().stream()
                .map(OptionSpec::longestName);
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
        try {
            return JobFiles.openJob(file, this::warn);
        } catch (BadInputException e) {
            if (Files.isReadable(file) && Files.isRegularFile(file) && ListSource.isCutList(file)) {
                throw new BadInputException(e.getMessage() + " If it is a cut list, import makes a job of it.", e);
            }
            throw e;
        }
    }
}
