package nestbench.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.MachineCaptions;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Plan;
import nestbench.service.stock.PendingRelease;
import nestbench.service.stock.StockKeeping;
import nestbench.stock.Booking;
import nestbench.stock.Change;
import nestbench.stock.Receipt;
import nestbench.stock.ShownStock;
import nestbench.stock.StockWords;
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
            description = "The stock room's file; add makes it if there is none.")
    private @Nullable Path file;

    @Override
    public Integer call() {
        throw new BadInputException("Say what to do with the stock room: list, add, release, history or undo.");
    }

    @Command(name = "list", description = "Prints what is on hand, and the releases.")
    void list(
            @Option(names = "--json", description = "Print the stock as in a job file.") boolean json,
            @Option(
                            names = "--unit",
                            paramLabel = "U",
                            description =
                                    "${COMPLETION-CANDIDATES} (default: what the stock was measured in; with --json, mm).")
                    @Nullable
                    Unit unit) {
        if (json) {
            out().println(room().asJson(Objects.requireNonNullElse(unit, Unit.MM)));
            return;
        }
        print(room().onHand(unit));
        room().releases()
                .forEach(release -> out().println("Released " + release.plan() + " "
                        + release.made().truncatedTo(ChronoUnit.SECONDS) + " " + release.job()));
    }

    @Command(name = "add", description = "Takes in a job's sheets and remnants.")
    void add(@Parameters(paramLabel = "JOB", description = "The job that has the stock.") Path jobFile) {
        Job job = readJob(jobFile);
        Receipt receipt = room().add(job);
        print(new ShownStock(receipt.rows(), job.unit()));
        receipt.warnings().forEach(this::warn);
    }

    @Command(name = "release", description = "Books a plan: its stock goes out, and its offcuts come in.")
    void release(
            @Parameters(paramLabel = "PLAN", description = "The plan file, or a PTX file.") Path planFile,
            @Option(names = "--replace", description = "Take back the job's earlier release, which was never cut.")
                    boolean replace,
            @Option(names = "--second-run", description = "Keep the job's earlier release, and give no warning of it.")
                    boolean secondRun) {
        if (replace && secondRun) {
            throw new BadInputException("--replace and --second-run are both given; leave one out.");
        }
        Plan plan = readPlan(planFile);
        PendingRelease release = room().startRelease(plan);
        Change earlier = release.earlier().orElse(null);
        if (replace && earlier == null) {
            throw new BadInputException("No other plan for this job has been released; leave out --replace.");
        }
        if (earlier != null && !replace && !secondRun) {
            warn("This job was released before, as plan " + earlier.plan() + " on " + earlier.when()
                    + ", so this counts as a second run. If that plan was never cut, its offcuts do not exist:"
                    + " take it back with stock undo --change " + earlier.number()
                    + ". With --replace, a release does that itself.");
        }
        Booking booking = release.book(replace);
        if (replace) {
            sayTakenBack(requireNonNull(earlier));
        }
        booking.describe().forEach(out()::println);
    }

    @Command(name = "history", description = "Prints the releases, additions and edits, the newest first.")
    void history() {
        Unit unit = ShownStock.inTheShopsUnit(room().contents()).unit();
        for (Change change : room().history()) {
            out().println(Captions.joined("Change " + change.number(), change.when(), change.title()));
            room().describe(change, unit).forEach(line -> out().println("  " + line));
        }
    }

    @Command(name = "undo", description = "Takes the last release back, or any change in the history.")
    void undo(
            @Option(
                            names = "--change",
                            paramLabel = "N",
                            description = "Take back this release, addition or edit; history gives the numbers.")
                    @Nullable
                    Integer number) {
        if (number == null) {
            room().history().stream()
                    .findFirst()
                    .filter(last -> last.kind() != Change.Kind.RELEASE)
                    .ifPresent(last -> warn("The last change is no release, and stays: " + last.title()
                            + ". To take it back, use stock undo --change " + last.number() + "."));
        }
        sayTakenBack(room().undo(number));
    }

    private void sayTakenBack(Change change) {
        out().println(
                        change.kind() == Change.Kind.RELEASE
                                ? "Took back the release of plan " + change.plan() + "."
                                : "Took back change " + change.number() + ": " + change.title() + ".");
    }

    private void print(ShownStock shown) {
        for (Stock stock : shown.rows()) {
            out().println(Captions.joined(
                    Captions.name(stock),
                    stock.material(),
                    Captions.withUnit(stock.size(), shown.unit()),
                    MachineCaptions.defects(stock),
                    StockWords.onHand(stock),
                    stock.place()));
        }
    }

    private StockKeeping room() {
        if (file == null) {
            throw new BadInputException("No stock room is named; add --stock and its file.");
        }
        return new StockKeeping(file);
    }
}
