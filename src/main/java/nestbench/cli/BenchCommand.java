package nestbench.cli;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import nestbench.io.FileNames;
import nestbench.io.FormulaGuard;
import nestbench.model.BadInputException;
import nestbench.model.Numbers;
import nestbench.model.figures.CutTotals;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import nestbench.service.files.JobFiles;
import nestbench.service.files.JobFolders;
import nestbench.service.solve.Methods;
import nestbench.service.solve.Optimization;
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = "Solves many jobs in one process, and prints a CSV row for each job and algorithm.",
        sortOptions = false)
final class BenchCommand extends Subcommand {
    private static final List<String> COLUMNS = List.of(
            "job",
            "algorithm",
            "sheets",
            "remnants",
            "cost",
            "value",
            "utilisation",
            "bound",
            "optimal",
            "layouts",
            "unplaced",
            "seconds",
            "error",
            "patterns",
            "cuts",
            "sawSeconds",
            "totalCost");

    @Parameters(
            arity = "1..*",
            paramLabel = "JOB_OR_FOLDER",
            description = "Job files, or folders whose .json and .nestbench files are jobs.")
    private final List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--algorithms",
            paramLabel = "ID",
            split = ",",
            defaultValue = "auto",
            completionCandidates = MethodIds.class,
            description = "Any of ${COMPLETION-CANDIDATES} (default auto).")
    private final List<String> algorithms = new ArrayList<>();

    @Mixin
    private final SearchFlags search = new SearchFlags();

    @Option(names = "--plans", paramLabel = "DIR", description = "Write each plan as DIR/<file stem>.<algorithm>.json.")
    private @Nullable Path planFolder;

    private boolean anyRefused;
    private boolean anyUnplaced;

    @Override
    public Integer call() throws IOException {
        List<Solver> solvers = algorithms.stream().map(Methods::byId).toList();
        SolveOptions options = search.options();
        List<Path> files = JobFolders.expand(inputs);
        if (planFolder != null) {
            JobFolders.prepareForPlans(
                    planFolder, files, solvers.stream().map(Solver::id).toList());
        }
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out());
        csv.writeRecord(COLUMNS);
        for (Path file : files) {
            for (Solver solver : solvers) {
                csv.writeRecord(row(file, solver, options));
                csv.flush();
            }
        }
        return anyRefused ? ExitStatus.BAD_INPUT : anyUnplaced ? ExitStatus.PARTS_UNPLACED : ExitStatus.DONE;
    }

    /** A job that cannot be solved gets a row that says why, and does not stop the others. */
    private List<String> row(Path file, Solver solver, SolveOptions options) {
        String stem = FileNames.stem(file);
        List<String> row = new ArrayList<>(List.of(FormulaGuard.on(stem), solver.id()));
        try {
            Plan plan = new Optimization(readJob(file), solver, options).run();
            if (planFolder != null) {
                JobFiles.savePlan(plan, JobFolders.planFile(planFolder, file, solver.id()));
            }
            anyUnplaced |= !plan.unplaced().isEmpty();
            row.addAll(figures(plan));
            row.add("");
            row.addAll(List.of(
                    String.valueOf(Layout.patternsOf(plan.layouts(), plan.job()).size()),
                    String.valueOf(CutTotals.of(plan).cuts()),
                    plan.summary().sawSeconds() == null
                            ? ""
                            : Numbers.plain(plan.summary().sawSeconds()),
                    Numbers.plain(plan.summary().costInAll())));
        } catch (BadInputException e) {
            anyRefused = true;
            err().println(stem + ": " + e.getMessage());
            row.addAll(Collections.nCopies(COLUMNS.indexOf("error") - row.size(), ""));
            row.add(FormulaGuard.on(requireNonNull(e.getMessage())));
            row.addAll(Collections.nCopies(COLUMNS.size() - row.size(), ""));
        }
        return row;
    }

    private static List<String> figures(Plan plan) {
        Summary summary = plan.summary();
        return List.of(
                String.valueOf(summary.sheets()),
                String.valueOf(summary.remnants()),
                Numbers.plain(summary.cost()),
                Numbers.plain(summary.value()),
                String.format(Locale.ROOT, "%.6f", summary.utilisation()),
                summary.bound() == null ? "" : Numbers.plain(summary.bound()),
                String.valueOf(summary.optimal()),
                String.valueOf(plan.layouts().size()),
                String.valueOf(plan.unplacedParts()),
                String.format(Locale.ROOT, "%.3f", summary.seconds()));
    }
}
