package nestbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.model.BadInputException;
import nestbench.model.plan.Plan;
import nestbench.service.output.Exports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes outputs from a saved plan.")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "PLAN", description = "The plan file.")
    private Path planFile;

    @Mixin
    private final OutputFlags outputs = new OutputFlags();

    @Mixin
    private final LibraryFlags library = new LibraryFlags();

    @Override
    public Integer call() {
        if (outputs.isEmpty()) {
            throw new BadInputException("No output is named; add one, such as --pdf sheets.pdf.");
        }
        outputs.requireUsable(
                Stream.concat(Stream.of(planFile), library.file().stream()).toList(), List.of());
        Plan plan = readPlan(planFile);
        Exports.write(
                        plan,
                        outputs.all(),
                        outputs.optionsFor(
                                plan.job(), () -> library.libraryOr(null).shop()))
                .forEach(this::warn);
        Captions.unplaced(plan).forEach(line -> err().println("Unplaced: " + line));
        return ExitStatus.DONE;
    }
}
