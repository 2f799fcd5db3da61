package nestbench.cli;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import nestbench.io.export.ExportOptions;
import nestbench.model.job.Job;
import nestbench.model.library.LibraryUse;
import nestbench.model.plan.Plan;
import nestbench.service.files.JobFiles;
import nestbench.service.output.Exports;
import nestbench.service.solve.Methods;
import nestbench.service.solve.Optimization;
import nestbench.service.stock.StockKeeping;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Plans a job, prints a summary, and writes the files asked for.",
        sortOptions = false)
final class SolveCommand extends Subcommand {
    @Parameters(paramLabel = "JOB", description = "The job file.")
    private Path jobFile;

    @Option(
            names = "--algorithm",
            paramLabel = "ID",
            completionCandidates = MethodIds.class,
            description = "One of ${COMPLETION-CANDIDATES} (default auto).")
    private String algorithm = Methods.usual().id();

    @Mixin
    private final SearchFlags search = new SearchFlags();

    @Option(names = "--plan", paramLabel = "FILE", description = "Write the plan, as JSON.")
    private @Nullable Path planFile;

    @Mixin
    private final OutputFlags outputs = new OutputFlags();

    @Option(
            names = "--stock",
            paramLabel = "DB",
            description = "Take the stock from this stock room, in place of the job's own.")
    private @Nullable Path stockRoom;

    @Option(
            names = "--machine",
            paramLabel = "NAME",
            description = "Use the rules and times of this machine from the library, in place of the job's own.")
    private @Nullable String machine;

    @Mixin
    private final LibraryFlags library = new LibraryFlags();

    @Override
    @SuppressWarnings("SystemConsoleNull") // Its replacement, Console.isTerminal, needs Java 22.
    public Integer call() {
        Job job = readJob(jobFile);
        outputs.requireUsable(
                Stream.of(Stream.of(jobFile), Stream.ofNullable(stockRoom), library.file().stream())
                        .flatMap(Function.identity())
                        .toList(),
                Stream.ofNullable(planFile).toList());
        if (stockRoom != null) {
            StockKeeping.Supplied supplied = new StockKeeping(stockRoom).supply(job);
            supplied.doubt().ifPresent(this::warn);
            job = supplied.job();
        }
        if (machine != null) {
            job = LibraryUse.withMachine(job, library.libraryOr(stockRoom), machine);
        }
        Optimization optimization = new Optimization(job, Methods.byId(algorithm), search.options());
        ExportOptions options =
                outputs.optionsFor(job, () -> library.libraryOr(stockRoom).shop());
        Plan plan = System.console() == null ? optimization.run() : runWithProgress(optimization);
        PlanReport.print(plan, out());
        if (planFile != null) {
            JobFiles.savePlan(plan, planFile);
        }
        Exports.write(plan, outputs.all(), options).forEach(this::warn);
        return ExitStatus.of(plan);
    }

    private Plan runWithProgress(Optimization optimization) {
        try (ProgressLine line = new ProgressLine(err())) {
            return optimization.run(line);
        }
    }
}
