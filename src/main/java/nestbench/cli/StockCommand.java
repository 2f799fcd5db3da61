package nestbench.cli;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import nestbench.drawing.Captions;
import nestbench.io.json.JsonFiles;
import nestbench.model.BadInputException;
import nestbench.model.Job;
import nestbench.model.Plan;
import nestbench.model.Stock;
import nestbench.stock.StockRoom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

@Command(name = "stock", description = "Keeps sheets and remnants across jobs.")
final class StockCommand extends Subcommand {
    @Option(
            names = "--stock",
            paramLabel = "DB",
            scope = ScopeType.INHERIT,
            description = "The stock room's file; it is made on first use.")
    private @Nullable Path file;

    @Override
    public Integer call() {
        throw new BadInputException("Say what to do with the stock room: list, add, release or undo.");
    }

    @Command(name = "list", description = "Prints what is on hand, and the releases.")
    void list(@Option(names = "--json", description = "Print the stock as in a job file.") boolean json) {
        List<Stock> onHand = room().contents().stream()
                .filter(stock -> stock.available() > 0)
                .toList();
        if (json) {
            out().println(JsonFiles.stockAsJson(Job.EMPTY.withStock(onHand)));
            return;
        }
        onHand.forEach(this::print);
        room().releases()
                .forEach(release -> out().println("Released " + release.plan() + " "
                        + release.released().truncatedTo(ChronoUnit.SECONDS) + " " + release.job()));
    }

    @Command(name = "add", description = "Takes in a job's sheets and remnants.")
    void add(@Parameters(paramLabel = "JOB") Path jobFile) {
        Job job = readJob(jobFile);
        room().add(job).forEach(this::print);
    }

    @Command(name = "release", description = "Books a plan: its stock goes out, and its offcuts come in.")
    void release(@Parameters(paramLabel = "PLAN") Path planFile) {
        Plan plan = readPlan(planFile);
        room().release(plan).describe().forEach(out()::println);
    }

    @Command(name = "undo", description = "Takes the last release back.")
    void undo() {
        out().println("Took back the release of plan " + room().undo().plan() + ".");
    }

    private void print(Stock stock) {
        out().println(Captions.joined(
                Captions.name(stock),
                stock.material(),
                stock.size().label() + " mm",
                stock.available() == Stock.UNLIMITED ? "unlimited" : stock.available() + " on hand",
                stock.place()));
    }

    private StockRoom room() {
        if (file == null) {
            throw new BadInputException("No stock room is named; add --stock and its file.");
        }
        return new StockRoom(file);
    }
}
