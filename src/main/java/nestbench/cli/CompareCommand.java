package nestbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.comparison.Comparison;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import nestbench.service.compare.ComparisonRun;
import nestbench.service.compare.MethodTrial;
import nestbench.service.files.OutputFiles;
import nestbench.service.files.PtxFiles;
import nestbench.service.output.Exports;
import nestbench.service.solve.Methods;
import nestbench.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Runs several methods on one job, each in turn, and prints their figures side by side.",
        sortOptions = false)
final class CompareCommand extends Subcommand {
    private static final int LEAST_COLUMN = 13;

    @Parameters(paramLabel = "JOB", description = "The job file. A PTX file's own patterns join the table.")
    private Path jobFile;

    @Option(
            names = "--algorithms",
            paramLabel = "ID",
            split = ",",
            completionCandidates = MethodIds.class,
            description = "Any of ${COMPLETION-CANDIDATES} (default: all that can take the job).")
    private final List<String> algorithms = new ArrayList<>();

    @Option(
            names = "--trade-off",
            description = "In place of methods: a few plans, from the least material to the least time at the saw.")
    private boolean tradeOff;

    @Mixin
    private final SearchFlags search = new SearchFlags();

    @Mixin
    private final PictureFlags pictures = new PictureFlags();

    @Override
    public Integer call() {
        Job job = readJob(jobFile);
        List<Solver> methods = algorithms.isEmpty()
                ? Methods.all().stream()
                        .filter(method -> method.refusal(job).isEmpty())
                        .toList()
                : algorithms.stream().map(Methods::byId).distinct().toList();
        OutputFiles.requireUsable(jobFile, List.copyOf(pictures.files().values()));
        if (tradeOff && !algorithms.isEmpty()) {
            throw new BadInputException(
                    "--trade-off and --algorithms are both given; the trade-off uses auto, so leave one out.");
        }
        List<MethodTrial> trials = (tradeOff
                        ? ComparisonRun.ofTradeOff(job, search.options())
                        : ComparisonRun.ofMethods(job, methods, search.options(), ""))
                .run(sofar -> {});
        Comparison comparison = MethodTrial.compare(
                Stream.concat(rival().stream(), trials.stream()).toList());
        print(comparison);
        out().println(Captions.joined("* marks the best", Captions.kerf(job), Captions.kerfWarning(job)));
        if (comparison.withPlans().isEmpty()) {
            throw new BadInputException("None of these methods gave a plan; the table says why. auto takes any job.");
        }
        Exports.write(comparison, job, pictures.files()).forEach(this::warn);
        return trials.stream()
                .flatMap(trial -> trial.plan().stream())
                .mapToInt(ExitStatus::of)
                .min()
                .orElseThrow();
    }

    private Optional<MethodTrial> rival() {
        if (!PtxFiles.isPtx(jobFile)) {
            return Optional.empty();
        }
        PtxFiles.Read read = PtxFiles.read(jobFile);
        read.fault().ifPresent(this::warn);
        return Optional.ofNullable(read.opened().plan()).map(MethodTrial::ofRival);
    }

    private void print(Comparison comparison) {
        out().println(line(comparison, "", comparison.headings(), ""));
        comparison
                .entrants()
                .forEach(entrant -> out().println(line(
                        comparison,
                        entrant.name(),
                        entrant.figures().stream()
                                .map(Comparison.Figure::marked)
                                .toList(),
                        entrant.remark())));
    }

    private static String line(Comparison comparison, String name, List<String> cells, String remark) {
        String figures = IntStream.range(0, cells.size())
                .mapToObj(column -> ("%" + Math.max(LEAST_COLUMN, comparison.longestIn(column) + 2) + "s")
                        .formatted(cells.get(column)))
                .collect(Collectors.joining());
        return ("%-14s".formatted(name) + figures + "  " + remark).stripTrailing();
    }
}
