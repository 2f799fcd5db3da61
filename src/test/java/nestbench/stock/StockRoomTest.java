package nestbench.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import nestbench.Fixtures;
import nestbench.io.json.JsonFiles;
import nestbench.model.Plan;
import nestbench.model.Stock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class StockRoomTest {
    private static final Plan PLAN =
            JsonFiles.open(Fixtures.resource("formats/plan-1.json")).plan();

    @TempDir
    Path folder;

    private StockRoom room;

    @BeforeEach
    void stockTwoSheets() {
        room = new StockRoom(folder.resolve("what? #1.db"));
        room.add(PLAN.job());
    }

    private List<String> onHand() {
        return room.contents().stream()
                .map(stock -> stock.id() + " ×" + stock.available())
                .toList();
    }

    private static Plan withId(String id) {
        return new Plan(id, "auto", 1, PLAN.job(), PLAN.layouts(), PLAN.unplaced(), PLAN.summary());
    }

    @Test
    void aReleaseIsBookedOnceAndCanBeUndone() {
        room.release(PLAN);
        assertThat(onHand()).containsExactly("S1 ×0", "K7M2QX-1-1 ×1", "K7M2QX-1-2 ×1");
        assertThatThrownBy(() -> room.release(PLAN)).hasMessageContaining("released already");
        assertThatThrownBy(() -> room.release(withId("OTHER"))).hasMessageContaining("lacks 2 × S1 Oak, 1200 × 640 mm");
        assertThat(room.undo().plan()).isEqualTo("K7M2QX");
        assertThat(onHand()).containsExactly("S1 ×2");
    }

    @Test
    void aSecondJobInAnotherUnitUsesTheFirstOnesOffcutWithItsGrain() {
        room.release(PLAN);
        String job =
                "{'unit': 'in', 'items': [{'id': 1, 'material': 'Oak', 'length': %d, 'width': %d, 'rotate': false}]}";
        assertThat(Fixtures.solve(room.supply(Fixtures.job(job.formatted(25, 18))))
                        .unplaced())
                .hasSize(1);
        room.release(Fixtures.solve(room.supply(Fixtures.job(job.formatted(18, 25)))));
        assertThat(onHand()).hasSize(2);
    }

    @Test
    void equalSheetsMergeAndClashingIdsAreRenamed() {
        room.add(PLAN.job());
        room.add(Fixtures.job("{'unit': 'in', 'sheets': [{'id': 'S1', 'length': 96, 'width': 48, 'quantity': 1}]}"));
        assertThat(onHand()).containsExactly("S1 ×4", "S1-2 ×1");
        assertThat(room.contents().get(1).size().label()).isEqualTo("2438.4 × 1219.2");
    }

    @Test
    void anEditOfARowThatHasSinceChangedIsRefused() {
        List<Stock> seen = room.contents();
        room.release(PLAN);
        assertThatThrownBy(() -> room.edit(seen, List.of(seen.get(0).withQuantity(9))))
                .hasMessageContaining("changed by another program");
        room.edit(room.contents(), List.of(seen.get(0).withQuantity(9)));
        assertThat(onHand()).containsExactly("S1 ×9");
    }

    @Test
    void otherFilesAndNewerVersionsAreRefusedUntouched() throws IOException, SQLException {
        Path text = Files.writeString(folder.resolve("notes.txt"), "not a database, but someone's notes");
        Path other = folder.resolve("other.db");
        Path newer = Files.copy(room.file(), folder.resolve("newer.db"));
        sql(other, "CREATE TABLE theirs (x)");
        sql(newer, "PRAGMA user_version = 2");
        for (Path file : List.of(text, other, newer)) {
            byte[] before = Files.readAllBytes(file);
            assertThatThrownBy(() -> new StockRoom(file).add(PLAN.job()))
                    .hasMessageContaining(file.equals(newer) ? "newer version" : "not a stock room");
            assertThat(file).hasBinaryContent(before);
        }
    }

    @Test
    void aStockRoomOfVersion1Opens() throws IOException {
        room = new StockRoom(Files.copy(Fixtures.resource("formats/stock-1.db"), folder.resolve("old.db")));
        assertThat(onHand()).containsExactly("S1 ×0", "K7M2QX-1-1 ×1", "K7M2QX-1-2 ×1");
        room.undo();
        assertThat(onHand()).containsExactly("S1 ×2");
    }

    @Test
    void twoProgramsNeverBothTakeTheLastSheets() throws Exception {
        List<Process> racers = List.of(releaser("A", 1), releaser("B", 1));
        assertThat(List.of(racers.get(0).waitFor(), racers.get(1).waitFor())).containsOnlyOnce(0);
        assertThat(room.releases()).hasSize(1);
        assertThat(onHand()).hasSize(3).contains("S1 ×0");
    }

    @Test
    void theBooksBalanceAfterAKillInMidRelease() throws Exception {
        int sheets = 100_000;
        room.edit(room.contents(), List.of(room.contents().get(0).withQuantity(sheets)));
        Path journal = Path.of(room.file() + "-journal");
        Process victim = releaser("V", sheets / 2);
        // The journal exists only inside a transaction that has written something.
        while (victim.isAlive() && !(victim.getInputStream().available() > 5 && Files.exists(journal))) {
            Thread.onSpinWait();
        }
        victim.destroyForcibly().waitFor();
        int releases = room.releases().size();
        assertThat(releases).isBetween(5, sheets / 2 - 1);
        assertThat(onHand()).hasSize(1 + 2 * releases).contains("S1 ×" + (sheets - 2 * releases));
    }

    private Process releaser(String name, int times) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Releaser.class.getName(),
                        room.file().toString(),
                        name,
                        "" + times)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static void sql(Path file, String command) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    /** Another program: it releases plans one after another, and prints a dot for each. */
    static final class Releaser {
        public static void main(String[] args) {
            for (int number = 0; number < Integer.parseInt(args[2]); number++) {
                new StockRoom(Path.of(args[0])).release(withId(args[1] + number));
                System.out.print('.');
                System.out.flush();
            }
        }
    }
}
