package nestbench.stock;

import java.nio.file.Path;
import java.util.List;
import nestbench.Fixtures;
import nestbench.io.json.JsonFiles;
import nestbench.model.plan.Plan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts each test with a new room that holds the stock of one plan's job. */
abstract class StockedRoom {
    static final Plan PLAN =
            JsonFiles.open(Fixtures.resource("formats/plan-1.json")).plan();

    @TempDir
    Path folder;

    StockRoom room;

    @BeforeEach
    void stockTwoSheets() {
        room = new StockRoom(folder.resolve("what? #1.db"));
        room.add(PLAN.job());
    }

    List<String> onHand() {
        return room.contents().stream()
                .map(stock -> stock.id() + " ×" + stock.available())
                .toList();
    }

    static Plan withId(String id) {
        return new Plan(id, "auto", 1, PLAN.job(), PLAN.layouts(), PLAN.unplaced(), PLAN.summary());
    }
}
