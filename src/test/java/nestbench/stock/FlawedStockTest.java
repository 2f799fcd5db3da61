package nestbench.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import nestbench.Fixtures;
import nestbench.MachinePlans;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Plan;
import nestbench.typed.TypedDefects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Defects stay with the piece that has them. */
class FlawedStockTest {
    private static final Plan PLAN = MachinePlans.glass();
    private static final String CHIP = "{'x': 1, 'y': 2, 'length': 3, 'width': 4}";
    private static final String SEED = "{'x': 50, 'y': 20, 'length': 0.3, 'width': 0.3}";

    @TempDir
    Path folder;

    private StockRoom room;

    @BeforeEach
    void openARoom() {
        room = new StockRoom(folder.resolve("stock.db"));
    }

    private List<String> onHand() {
        return room.contents().stream()
                .map(stock -> (stock.id() + " ×" + stock.available() + " "
                                + TypedDefects.format(stock.defects(), Unit.MM))
                        .strip())
                .toList();
    }

    private static String sheet(String id, String fields) {
        return "{'id': '" + id + "', 'length': 96, 'width': 48, " + fields + "}";
    }

    private Receipt add(String jobFields, String... sheets) {
        return room.add(Fixtures.job("{'format': 2, " + jobFields + " 'sheets': [" + String.join(",", sheets) + "]}"));
    }

    private void useACopyOf(String format) throws IOException {
        room = new StockRoom(Files.copy(Fixtures.resource("formats/" + format), folder.resolve(format)));
    }

    private List<String> history() {
        return room.history().stream()
                .flatMap(
                        change -> room.rowsOf(change).stream().map(row -> change.title() + " " + row.describe(Unit.MM)))
                .toList();
    }

    @Test
    void aDefectFollowsItsOffcutIntoTheRoomAndTheNextJob() {
        room.add(PLAN.job());
        List<String> before = onHand();

        assertThat(room.release(PLAN, null).describe()).contains("In: G7K2QX-1-1 Float, 2000 × 3000 mm, 1 defect");
        assertThat(onHand()).startsWith("P2 ×2", "G7K2QX-1-1 ×1 1900, 700, 100 x 400", "G7K2QX-1-2 ×1");
        assertThat(room.supply(PLAN.job().withUnit(Unit.CM)).remnants().get(0).defects())
                .containsExactly(Fixtures.rect(190, 70, 10, 40));

        room.undoLastRelease();
        assertThat(onHand()).isEqualTo(before).containsExactly("P1 ×1 500, 2800, 2 x 2; 5900, 700, 300 x 400", "P2 ×5");
    }

    @Test
    void aFlawedSheetIsOnePieceThatJoinsNoRow() {
        add("", sheet("S", "'quantity': 4"), sheet("F", "'defects': [" + CHIP + "]"));
        Receipt again = add(
                "",
                sheet("F", "'defects': [" + CHIP + "]"),
                sheet("G", "'defects': [" + SEED + "]"),
                sheet("T", "'quantity': 1"));

        assertThat(onHand())
                .containsExactly("S ×5", "F ×1 1, 2, 3 x 4", "F-2 ×1 1, 2, 3 x 4", "G ×1 50, 20, 0.3 x 0.3");
        assertThat(again.warnings())
                .singleElement()
                .asString()
                .startsWith("F, 96 × 48 mm, 1 defect was in the stock room already");
    }

    @Test
    void aPileKeepsItsOrder() {
        add(
                "'rules': {'stockOrder': 'listed'},",
                sheet("A", "'quantity': 2"),
                sheet("B", "'defects': [" + CHIP + "]"),
                sheet("C", "'quantity': 3"));
        assertThat(onHand()).containsExactly("A ×2", "B ×1 1, 2, 3 x 4", "C ×3");
    }

    @Test
    void flawedAndSoundSheetsNeverStandInForEachOther() {
        Stock flawed = PLAN.job().sheets().get(0);
        Stock sound = PLAN.job().sheets().get(1);
        room.add(PLAN.job()
                .withStock(List.of(
                        flawed.withDefects(flawed.defects().subList(0, 1)).withQuantity(9), sound.withQuantity(2))));

        assertThatThrownBy(() -> room.release(PLAN, null))
                .hasMessageContaining("lacks 1 × P1 Float, 6000 × 3000 mm, 2 defects; 1 × P2 Float, 6000 × 3000 mm.");
    }

    @Test
    void theSameDefectsAreKnownInAnotherOrderAndUnit() {
        Stock flawed = PLAN.job().sheets().get(0);
        Stock inInches = flawed.withDefects(
                        List.of(flawed.defects().get(1), flawed.defects().get(0)))
                .converted(Unit.MM, Unit.IN);
        room.add(Job.EMPTY
                .withUnit(Unit.IN)
                .withStock(List.of(inInches, PLAN.job().sheets().get(1).converted(Unit.MM, Unit.IN))));

        assertThat(room.release(PLAN, null).taken().values()).containsExactly(1L, 3L);
    }

    @Test
    void anEditOfDefectsIsToldAndUndone() {
        add("", sheet("S", "'place': 'A'"));
        Stock row = room.contents().get(0);
        room.edit(List.of(row), List.of(row.withDefects(List.of(Fixtures.rect(1, 2, 3, 4)))));
        assertThat(history().get(0)).endsWith("S, 96 × 48 mm, 1 defect: unlimited → 1 on hand, it had no defects");

        room.undo(room.history().get(0).number());
        assertThat(room.contents()).containsExactly(row);
    }

    @Test
    void aUsedUpFlawedSheetDoesNotKeepItsMaterialFromBeingPriced() {
        room.add(PLAN.job()
                .withStock(PLAN.job().sheets().stream()
                        .map(sheet -> sheet.withCost(null))
                        .toList()));
        room.release(PLAN, null);
        Stock sound = room.contents().get(0);

        room.edit(List.of(sound), List.of(sound.withCost(BigDecimal.TEN)));
        assertThat(room.contents().get(0).cost()).isEqualTo("10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stock-1.db", "stock-2.db"})
    void anOlderRoomIsReadUntouchedAndUpgradedWithItsHistory(String format) throws IOException {
        useACopyOf(format);
        List<String> history = history();
        assertThat(history).anyMatch(line -> line.endsWith("S1 Oak, 1200 × 640 mm: 2 fewer"));
        assertThat(room.file()).hasSameBinaryContentAs(Fixtures.resource("formats/" + format));

        add("", sheet("F", "'defects': [" + CHIP + "]"));
        assertThat(history()).hasSize(history.size() + 1).endsWith(history.toArray(String[]::new));
        room.undoLastRelease();
        assertThat(onHand()).containsExactly("S1 ×2", "F ×1 1, 2, 3 x 4");
    }

    @Test
    void aRoomOfVersion3Opens() throws IOException {
        useACopyOf("stock-3.db");
        assertThat(onHand()).startsWith("P2 ×2", "G7K2QX-1-1 ×1 1900, 700, 100 x 400");
        room.undoLastRelease();
        assertThat(onHand()).containsExactly("P1 ×1 500, 2800, 2 x 2; 5900, 700, 300 x 400", "P2 ×5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1 2 3", "1 2 0 4", "-1 2 3 4", "scratch"})
    void damagedDefectsAreNamed(String text) throws SQLException {
        add("", sheet("F", "'defects': [" + CHIP + "]"));
        try (Connection connection = DriverManager.getConnection(
                        Database.addressOf(room.file().toUri()));
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("UPDATE stock SET defects = '" + text + "'");
        }
        assertThatThrownBy(room::contents).hasMessageContaining("row F has \"" + text + "\" as its defects");
    }
}
