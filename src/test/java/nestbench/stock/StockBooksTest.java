package nestbench.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.io.json.JsonFiles;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Plan;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stock room neither loses nor invents stock, and every change can be taken back. */
class StockBooksTest {
    private static final Plan PLAN =
            JsonFiles.open(Fixtures.resource("formats/plan-1.json")).plan();

    @TempDir
    Path folder;

    private StockRoom room;

    @BeforeEach
    void stockTenSheets() {
        room = new StockRoom(folder.resolve("stock.db"));
        addSheets("'quantity': 10, 'cost': 20");
    }

    private Receipt addSheets(String fields) {
        return room.add(Fixtures.job(
                "{'sheets': [{'id': 'S1', 'material': 'Oak', 'length': 1200, 'width': 640, " + fields + "}]}"));
    }

    private List<String> onHand() {
        return room.contents().stream()
                .map(stock -> stock.id() + " ×" + stock.available())
                .toList();
    }

    private static Plan plan(String id, Job job) {
        return new Plan(id, "auto", 1, job, PLAN.layouts(), PLAN.unplaced(), PLAN.summary());
    }

    private void editFirstRow(UnaryOperator<Stock> edit) {
        Stock row = room.contents().get(0);
        room.edit(List.of(row), List.of(edit.apply(row)));
    }

    private int lastChange() {
        return room.history().get(0).number();
    }

    @ParameterizedTest
    @ValueSource(strings = {"'cost': 20", "'cost': 25", "'place': ''"})
    void sheetsWithNoQuantityAreLeftOutOfACountedStock(String fields) {
        assertThat(addSheets(fields).warnings())
                .singleElement()
                .asString()
                .contains("S1 Oak, 1200 × 640 mm was left out");
        assertThat(onHand()).containsExactly("S1 ×10");
        assertThat(room.history()).hasSize(1);
    }

    @Test
    void aQuantityAddedToUnlimitedSheetsIsSaidToBeLeftOut() {
        editFirstRow(row -> row.withQuantity(null));
        assertThat(addSheets("'quantity': 3, 'cost': 20").warnings())
                .singleElement()
                .asString()
                .contains("is unlimited");
    }

    @Test
    void aPlanOnAUsedUpRowTakesTheRestockAtTheNewPrice() {
        editFirstRow(row -> row.withQuantity(1));
        addSheets("'quantity': 10, 'cost': 25");
        room.release(PLAN, null);
        assertThat(onHand()).startsWith("S1 ×0", "S1-2 ×9");
    }

    @Test
    void aUsedUpRemnantGivesItsIdToTheNextOne() {
        Job job = Fixtures.job(
                "{'remnants': [{'id': 'R', 'length': 50, 'width': 50}], 'items': [{'id': 1, 'length': 50, 'width': 50}]}");
        for (int round = 0; round < 2; round++) {
            assertThat(room.add(job).warnings()).isEmpty();
            assertThat(room.release(Fixtures.solve(job), null).describe()).containsExactly("Out: 1 × R, 50 × 50 mm");
        }
        room.add(job);
        assertThat(room.add(job).warnings()).singleElement().asString().contains("already", "R-4");
    }

    @Test
    void aMaterialIsNeverLeftPartlyPriced() {
        assertThat(addSheets("'quantity': 2").warnings())
                .singleElement()
                .asString()
                .contains("price 20");
        assertThat(onHand()).containsExactly("S1 ×12");

        Job unpriced = Fixtures.job(
                "{'sheets': [{'id': 'S2', 'material': 'Oak', 'length': 900, 'width': 900, 'quantity': 1}]}");
        assertThatThrownBy(() -> room.add(unpriced)).hasMessageContaining("S2 would have no price");
        assertThatThrownBy(() -> room.edit(List.of(), unpriced.stock())).hasMessageContaining("S2 would have no price");
        assertThat(onHand()).containsExactly("S1 ×12");
    }

    @Test
    void aJobIsKnownAgainByItsNameOrItsItems() {
        room.release(PLAN, null);
        Job other = PLAN.job()
                .withRows(List.of(), List.of(), Fixtures.knownCase("pinwheel").items());

        assertThat(room.earlierReleaseOf(plan("B", PLAN.job().withName("Renamed"))))
                .map(Change::plan)
                .contains("K7M2QX");
        assertThat(room.earlierReleaseOf(plan("B", other))).map(Change::plan).contains("K7M2QX");
        assertThat(room.earlierReleaseOf(plan("B", other.withName("Renamed")))).isEmpty();
        assertThat(room.earlierReleaseOf(PLAN)).isEmpty();
    }

    @Test
    void aReleaseThatReplacesAnotherLeavesOneSetOfOffcuts() {
        room.release(PLAN, null);
        Plan again = plan("B", PLAN.job());
        room.release(again, room.earlierReleaseOf(again).orElseThrow());
        assertThat(onHand()).containsExactly("S1 ×8", "B-1-1 ×1", "B-1-2 ×1");
        assertThat(room.releases()).extracting(Change::plan).containsExactly("B");

        room.undoLastRelease();
        assertThat(onHand()).containsExactly("S1 ×8", "K7M2QX-1-1 ×1", "K7M2QX-1-2 ×1");
        assertThat(room.undoLastRelease().plan()).isEqualTo("K7M2QX");
        assertThat(onHand()).containsExactly("S1 ×10");
    }

    @Test
    void aReleaseWhoseOffcutHasBeenCutCanBeNeitherReplacedNorUndone() {
        room.release(PLAN, null);
        Change first = room.releases().get(0);
        Plan onOffcut = Fixtures.solve(
                room.supply(Fixtures.job("{'items': [{'id': 1, 'material': 'Oak', 'length': 400, 'width': 400}]}")));

        assertThatThrownBy(() -> room.release(onOffcut, first)).hasMessageContaining("an offcut of that plan");
        room.release(onOffcut, null);
        assertThatThrownBy(() -> room.undo(first.number())).hasMessageContaining("have been used since");
        assertThat(onHand()).hasSize(2).startsWith("S1 ×8");
    }

    @Test
    void anAdditionIsUndoneWithoutTheReleaseThatFollowedIt() {
        addSheets("'quantity': 5, 'cost': 20");
        int addition = lastChange();
        room.release(PLAN, null);
        assertThat(room.rowsOf(room.history().get(1)))
                .extracting(row -> row.describe(Unit.CM))
                .containsExactly("S1 Oak, 120 × 64 cm: 5 more");

        room.undo(addition);
        assertThat(onHand()).startsWith("S1 ×8");
        assertThatThrownBy(() -> room.undo(addition)).hasMessageContaining("undone already");
        assertThatThrownBy(() -> room.undo(1)).hasMessageContaining("pieces of S1 have been used since");
    }

    @Test
    void anEditIsNotUndoneOverALaterOneOfTheSameField() {
        editFirstRow(row -> row.withCost(BigDecimal.ONE));
        int first = lastChange();
        editFirstRow(row -> row.withCost(BigDecimal.TEN));
        assertThatThrownBy(() -> room.undo(first)).hasMessageContaining("S1 has been changed since");
    }

    @Test
    void anyRunOfChangesIsUndoneBackThroughEveryState() {
        SplittableRandom random = new SplittableRandom(1);
        Deque<List<Stock>> states = new ArrayDeque<>();
        for (int step = 0; step < 60; step++) {
            List<Stock> before = room.contents();
            int changes = room.history().size();
            try {
                switch (before.isEmpty() ? 0 : random.nextInt(6)) {
                    case 0, 1 -> addSheets("'quantity': " + random.nextInt(6) + ", 'cost': " + random.nextInt(20, 23));
                    case 2 -> room.release(plan("P" + step, PLAN.job()), null);
                    case 3 -> editFirstRow(row -> row.withQuantity(random.nextBoolean() ? null : 4));
                    case 4 -> editFirstRow(row -> row.withLengths(length -> length + Lengths.ONE));
                    default -> room.edit(before.subList(0, 1), List.of());
                }
            } catch (BadInputException lacking) {
                assertThat(room.contents()).isEqualTo(before);
            }
            if (room.history().size() > changes) {
                states.push(before);
            }
        }
        assertThat(states).hasSizeGreaterThan(30).allSatisfy(state -> {
            room.undo(lastChange());
            assertThat(room.contents()).containsExactlyInAnyOrderElementsOf(state);
        });
    }

    @Test
    void onlyAddingStockMakesARoom() {
        StockRoom mistyped = new StockRoom(folder.resolve("stok.db"));
        assertThat(List.<ThrowingCallable>of(
                        mistyped::contents,
                        mistyped::undoLastRelease,
                        () -> mistyped.supply(PLAN.job()),
                        () -> mistyped.release(PLAN, null)))
                .allSatisfy(action -> assertThatThrownBy(action).hasMessageContaining("There is no stock room at"));
        assertThat(mistyped.file()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stock SET cost = '12,50'      | row S1 has "12,50" as its cost
            stock SET cost = '-1'         | row S1 has "-1" as its cost
            stock SET kind = 'plank'      | row S1 has "plank" as its kind
            stock SET length = 'long'     | row S1 has "long" as its length
            stock SET width = 0           | row S1 has "0" as its width
            stock SET quantity = 2.5      | row S1 has "2.5" as its quantity
            stock SET trim_left = 1       | row S1 has "null" as its trim_right
            changes SET made = 'Tuesday'  | row 1 has "Tuesday" as its made
            """)
    void aBadValueInTheFileIsNamed(String damage, String message) throws SQLException {
        StockRoomTest.sql(room.file(), "UPDATE " + damage);
        assertThatThrownBy(() -> room.release(PLAN, null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRoomOfVersion1IsReadUntouchedAndUpgradedByItsFirstChange() throws IOException {
        Path released = Fixtures.resource("formats/stock-1.db");
        room = new StockRoom(Files.copy(released, folder.resolve("old.db")));
        List<Change> history = room.history();
        assertThat(room.rowsOf(history.get(0)))
                .extracting(row -> row.describe(Unit.MM))
                .startsWith("S1 Oak, 1200 × 640 mm: 2 fewer");
        assertThat(room.file()).hasSameBinaryContentAs(released);

        addSheets("'quantity': 1, 'cost': 20");
        assertThat(room.history()).hasSize(2).endsWith(history.get(0));
        room.undoLastRelease();
        assertThat(onHand()).containsExactly("S1 ×3");
    }

    @Test
    void aRoomOfVersion2Opens() throws IOException {
        room = new StockRoom(Files.copy(Fixtures.resource("formats/stock-2.db"), folder.resolve("two.db")));
        assertThat(room.history())
                .extracting(Change::title)
                .containsExactly("Release of plan K7M2QX (Kitchen)", "Addition (Kitchen)");
        room.undoLastRelease();
        assertThat(onHand()).containsExactly("S1 ×2");
    }

    @ParameterizedTest
    @CsvSource({
        "file://server/share/my%20stock.db, jdbc:sqlite:file:////server/share/my%20stock.db",
        "file:///C:/Shop/stock.db, jdbc:sqlite:file:///C:/Shop/stock.db"
    })
    void aWindowsShareIsAddressedAsSqliteWantsIt(URI file, String address) {
        assertThat(Database.addressOf(file)).isEqualTo(address);
    }

    @Test
    void sqliteTakesTheAddressOfAShare() throws SQLException {
        // Here //first/rest is the same as /first/rest, so the path's first folder can stand in for a server.
        URI asAShare = URI.create("file:/" + room.file().toUri().getRawPath());
        Assumptions.assumeTrue(File.separatorChar == '/');
        try (Connection connection = DriverManager.getConnection(Database.addressOf(asAShare));
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT quantity FROM stock")) {
            assertThat(rows.getInt(1)).isEqualTo(10);
        }
    }

    @Test
    void anInchShopSeesInchesAndItsMetricRowsSurviveAnEdit() {
        room.add(
                Fixtures.job(
                        "{'unit': 'in', 'sheets': [{'id': 'P', 'length': 96, 'width': 48}], 'remnants': [{'id': 'R', 'length': 32.46875, 'width': 12}]}"));
        ShownStock shown = ShownStock.inTheShopsUnit(room.contents());

        assertThat(shown.rows().get(2).size().label(shown.unit())).isEqualTo("32 15/32 × 12");
        assertThat(shown.toMillimetres(shown.rows())).isEqualTo(room.contents());
        assertThat(ShownStock.inTheShopsUnit(room.contents().subList(0, 1)).unit())
                .isEqualTo(Unit.MM);
    }

    @Test
    void unlimitedSheetsBesideCountedOnesArePointedOut() {
        Job turned =
                Fixtures.job("{'sheets': [{'id': 'T', 'material': 'Oak', 'length': 640, 'width': 1200, 'cost': 20}]}");
        assertThat(room.add(turned).warnings()).singleElement().asString().contains("so it is unlimited");
    }

    @Test
    void sheetsThatJoinARowKeepTheirPlace() {
        Stream.of("Rack A", "Rack B", "Rack A")
                .forEach(place -> addSheets("'quantity': 1, 'cost': 20, 'place': '" + place + "'"));
        assertThat(room.contents()).extracting(Stock::place).containsExactly("Rack A, Rack B");
    }

    @Test
    void aJobThatIsSuppliedWithItsOwnOffcutsIsWarned() {
        assertThat(room.doubtAbout(room.supply(PLAN.job()))).isEmpty();
        room.release(PLAN, null);
        assertThat(room.doubtAbout(room.supply(PLAN.job())).orElseThrow()).contains("plan K7M2QX", "do not exist");
    }
}
