package nestbench.service.stock;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import nestbench.io.json.JsonFiles;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Plan;
import nestbench.stock.Change;
import nestbench.stock.Receipt;
import nestbench.stock.ShownStock;
import nestbench.stock.StockRoom;
import org.jspecify.annotations.Nullable;

/** What a planner does with a stock room, in the unit that the shop measures in. */
public final class StockKeeping {
    /**
     * A job with the room's stock.
     *
     * @param doubt a warning if the stock holds offcuts that may not exist
     */
    public record Supplied(Job job, Optional<String> doubt) {}

    private final StockRoom room;

    public StockKeeping(Path file) {
        room = new StockRoom(file);
    }

    public Path file() {
        return room.file();
    }

    public boolean exists() {
        return room.exists();
    }

    /** Makes an empty room, unless there is one. */
    public void create() {
        room.create();
    }

    /** In millimetres, with the sheet sizes that have run out. */
    public List<Stock> contents() {
        return room.contents();
    }

    /** Without what has run out. With no unit given, in the one that most of it was measured in. */
    public ShownStock onHand(@Nullable Unit unit) {
        List<Stock> rows =
                contents().stream().filter(row -> row.available() > 0).toList();
        return unit == null ? ShownStock.inTheShopsUnit(rows) : new ShownStock(rows, unit);
    }

    /** Every release, addition and edit that stands, the newest first. */
    public List<Change> history() {
        return room.history();
    }

    /** The newest first. */
    public List<Change> releases() {
        return room.releases();
    }

    /** What is on hand, in the form of a job's stock. */
    public String asJson(Unit unit) {
        return JsonFiles.stockAsJson(
                Job.EMPTY.withUnit(unit).withStock(onHand(unit).rows()));
    }

    /** The job with the room's stock of its materials in place of its own. */
    public Supplied supply(Job job) {
        Job supplied = room.supply(job);
        return new Supplied(supplied, room.doubtAbout(supplied));
    }

    /** Takes in a job's stock. */
    public Receipt add(Job job) {
        return room.add(job);
    }

    /** Makes the edits that turned the rows on show into these, which are in the same unit. */
    public void edit(ShownStock shown, List<Stock> edited) {
        room.edit(shown.inMillimetres(), shown.toMillimetres(edited));
    }

    /** Nothing is booked yet. */
    public PendingRelease startRelease(Plan plan) {
        return new PendingRelease(room, plan);
    }

    /** What a change did, a line for each row. */
    public List<String> describe(Change change, Unit unit) {
        return room.rowsOf(change).stream().map(row -> row.describe(unit)).toList();
    }

    /** Takes back the change with this number, or with none the last release, and returns it. */
    public Change undo(@Nullable Integer number) {
        return number == null ? room.undoLastRelease() : room.undo(number);
    }
}
