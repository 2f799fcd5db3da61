package nestbench.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StockRoomTest extends StockedRoom {
    private void add(String stock) {
        room.add(Fixtures.job("{" + stock + "}"));
    }

    /** The room looks only at which stock a plan cuts, so these layouts are empty: one for each row of the stock. */
    private static Plan planCutting(String stock) {
        Job job = Fixtures.job("{" + stock + "}");
        List<Layout> layouts = job.stock().stream()
                .map(row -> new Layout(row.id(), row.available(), List.of(), List.of(), List.of(), List.of()))
                .toList();
        return new Plan("P", "auto", 1, job, layouts, List.of(), PLAN.summary());
    }

    private static String remnants(String... ids) {
        return Stream.of(ids)
                .map(id -> "{'id': '" + id + "', 'length': 500, 'width': 300}")
                .collect(Collectors.joining(", ", "'remnants': [", "]"));
    }

    private void setQuantityOfSheets(Integer quantity) {
        Stock sheets = room.contents().get(0);
        room.edit(List.of(sheets), List.of(sheets.withQuantity(quantity)));
    }

    private void assertRefused(ThrowingCallable action, String reason) {
        List<Stock> contents = room.contents();
        List<Change> history = room.history();
        assertThatThrownBy(action).isInstanceOf(BadInputException.class).hasMessageContaining(reason);
        assertThat(room.contents()).isEqualTo(contents);
        assertThat(room.history()).isEqualTo(history);
    }

    @Test
    void aReleaseIsBookedOnceAndCanBeUndone() {
        room.release(PLAN, null);
        assertThat(onHand()).containsExactly("S1 ×0", "K7M2QX-1-1 ×1", "K7M2QX-1-2 ×1");
        assertThatThrownBy(() -> room.release(PLAN, null)).hasMessageContaining("released already");
        assertThatThrownBy(() -> room.release(withId("OTHER"), null))
                .hasMessageContaining("lacks 2 × S1 Oak, 1200 × 640 mm");
        assertThat(room.undoLastRelease().plan()).isEqualTo("K7M2QX");
        assertThat(onHand()).containsExactly("S1 ×2");
    }

    @Test
    void aSecondJobInAnotherUnitUsesTheFirstOnesOffcutWithItsGrain() {
        room.release(PLAN, null);
        String job =
                "{'unit': 'in', 'items': [{'id': 1, 'material': 'Oak', 'length': %d, 'width': %d, 'rotate': false}]}";
        assertThat(Fixtures.solve(room.supply(Fixtures.job(job.formatted(25, 18))))
                        .unplaced())
                .hasSize(1);
        room.release(Fixtures.solve(room.supply(Fixtures.job(job.formatted(18, 25)))), null);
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
        room.release(PLAN, null);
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
        sql(newer, "PRAGMA user_version = 5");
        for (Path file : List.of(text, other, newer)) {
            byte[] before = Files.readAllBytes(file);
            assertThatThrownBy(() -> new StockRoom(file).add(PLAN.job()))
                    .hasMessageContaining(file.equals(newer) ? "newer version" : "not a stock room");
            assertThat(file).hasBinaryContent(before);
        }
    }

    @Test
    void aNewStockRoomSaysWhichVersionItIs() {
        List<Integer> version = Database.transact(
                room.file(),
                Database.Access.READ,
                database -> database.query("PRAGMA user_version", row -> row.getInt(1)));
        assertThat(version).containsExactly(4);
    }

    @Test
    void aStockRoomOfVersion1Opens() throws IOException {
        room = new StockRoom(Files.copy(Fixtures.resource("formats/stock-1.db"), folder.resolve("old.db")));
        assertThat(onHand()).containsExactly("S1 ×0", "K7M2QX-1-1 ×1", "K7M2QX-1-2 ×1");
        room.undoLastRelease();
        assertThat(onHand()).containsExactly("S1 ×2");
    }

    @Test
    void aFileThatCannotBeOpenedIsRefused() {
        assertRefused(
                () -> new StockRoom(folder.resolve("missing/stock.db")).add(PLAN.job()), "Cannot use the stock room");
    }

    @Test
    void everyFieldOfARowIsKept() {
        Job job = Fixtures.job("""
                {'sheets': [{'id': 'full', 'material': 'Ash', 'length': 100.000001, 'width': 50, 'quantity': 3, 'cost': 9.5, 'place': 'Rack 2',
                             'trim': {'left': 1, 'right': 2, 'bottom': 3, 'top': 4}},
                            {'id': 'bare', 'length': 100, 'width': 50}],
                 'remnants': [{'id': 'R', 'length': 30, 'width': 20}]}
                """);
        assertThat(room.add(job).rows()).isEqualTo(job.stock());
        assertThat(room.contents().subList(1, 4)).isEqualTo(job.stock());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'material': 'Oak', 'length': 1200.000026, 'width': 639.999974, 'cost': 20.0     | S1 ×3
            'material': 'Oak', 'length': 1200.000027, 'width': 640, 'cost': 20              | S1 ×2, new ×1
            'material': 'Oak', 'length': 1200, 'width': 639.999973, 'cost': 20              | S1 ×2, new ×1
            'material': 'Oak', 'length': 640, 'width': 1200, 'cost': 20                     | S1 ×2, new ×1
            'material': 'Ash', 'length': 1200, 'width': 640, 'cost': 20                     | S1 ×2, new ×1
            'material': 'Oak', 'length': 1200, 'width': 640, 'cost': 20.01                  | S1 ×2, new ×1
            'material': 'Oak', 'length': 1200, 'width': 640, 'cost': 20, 'trim': {'top': 1} | S1 ×2, new ×1
            """)
    void sheetsMergeOnlyIfMaterialSizePriceAndTrimAgree(String sheet, String rows) {
        add("'sheets': [{'id': 'new', 'quantity': 1, " + sheet + "}]");
        assertThat(String.join(", ", onHand())).isEqualTo(rows);
    }

    @Test
    void remnantsMergeWithNothingAndTakeTheFirstFreeNumber() {
        add(remnants("R", "R-2"));
        add(remnants("R"));
        add("'sheets': [{'id': 'R', 'length': 500, 'width': 300, 'cost': 0, 'quantity': 1}]");
        assertThat(onHand()).containsExactly("S1 ×2", "R ×1", "R-2 ×1", "R-3 ×1", "R-4 ×1");
    }

    @Test
    void aSumOfSheetsTooLargeToCountIsRefused() {
        setQuantityOfSheets(Stock.UNLIMITED - 3);
        room.add(PLAN.job());
        assertThat(onHand()).containsExactly("S1 ×2147483646");
        assertRefused(() -> room.add(PLAN.job()), "too many to count");
    }

    @Test
    void aJobIsSuppliedWithWhatIsOnHandOfItsMaterialsInItsUnit() {
        room.release(PLAN, null);
        add(remnants("of another material"));
        Job supplied = room.supply(
                Fixtures.job("{'unit': 'cm', 'items': [{'id': 1, 'material': 'Oak', 'length': 1, 'width': 1}]}"));
        assertThat(supplied.stock())
                .extracting(stock -> stock.id() + " " + stock.size().label())
                .containsExactly("K7M2QX-1-1 47.68 × 64", "K7M2QX-1-2 47.68 × 64");
    }

    @Test
    void aJobIsNotSuppliedFromNothingOrFromSheetsThatArePartlyPriced() throws SQLException {
        setQuantityOfSheets(0);
        assertRefused(() -> room.supply(PLAN.job()), "has nothing of this job's materials");

        setQuantityOfSheets(1);
        add("'sheets': [{'id': 'S2', 'material': 'Oak', 'length': 100, 'width': 100, 'cost': 1}]");
        sql(room.file(), "UPDATE stock SET cost = NULL WHERE id = 'S2'");
        assertRefused(() -> room.supply(PLAN.job()), "cannot supply this job: sheet S2 has no cost");

        // Version 1 allowed such a room, and it must still take changes, or it could never be mended.
        setQuantityOfSheets(3);
        assertThat(onHand()).startsWith("S1 ×3");
    }

    @Test
    void anEditLeavesAloneTheRowsThatItDoesNotChange() {
        List<Stock> seen = room.contents();
        room.release(PLAN, null);
        room.edit(seen, List.of(seen.get(0), seen.get(0).withId("S2")));
        assertThat(onHand()).containsExactly("S1 ×0", "K7M2QX-1-1 ×1", "K7M2QX-1-2 ×1", "S2 ×2");
    }

    @Test
    void anEditedRowKeepsItsPlaceInTheList() {
        add(remnants("R"));
        setQuantityOfSheets(5);
        assertThat(onHand()).containsExactly("S1 ×5", "R ×1");
    }

    @Test
    void anEditIsRefusedWholeIfAnotherProgramHasTakenANewRowsId() {
        List<Stock> seen = room.contents();
        add(remnants("R"));
        assertRefused(() -> room.edit(seen, List.of(seen.get(0).withId("R"))), "R has been changed by another program");
    }

    @Test
    void aPreviewSaysWhatAReleaseDoesAndChangesNothing() {
        Booking preview = room.preview(PLAN, null);
        assertThat(preview.describe())
                .containsExactly(
                        "Out: 2 × S1 Oak, 1200 × 640 mm",
                        "In: K7M2QX-1-1 Oak, 476.8 × 640 mm",
                        "In: K7M2QX-1-2 Oak, 476.8 × 640 mm");
        assertThat(onHand()).containsExactly("S1 ×2");
        assertThat(room.release(PLAN, null)).isEqualTo(preview);
    }

    @Test
    void aPlanWithoutAnIdIsRefused() {
        assertRefused(() -> room.release(withId(" "), null), "has no id");
    }

    @Test
    void aRefusalNamesAllThatIsLacking() {
        Plan plan = planCutting(remnants("R")
                + ", 'sheets': [{'id': 'S1', 'material': 'Oak', 'length': 1200, 'width': 640, 'quantity': 3}]");
        assertRefused(() -> room.release(plan, null), "lacks 1 × S1 Oak, 1200 × 640 mm; 1 × R, 500 × 300 mm.");
    }

    @Test
    void aRowThatAPlanNamesIsTakenAndNoOtherStandsInForIt() {
        add(remnants("A", "B"));
        Plan plan = planCutting(remnants("B"));
        room.release(plan, null);
        assertThat(onHand()).containsExactly("S1 ×2", "A ×1");
        Plan rival = new Plan("Q", "auto", 1, plan.job(), plan.layouts(), List.of(), plan.summary());
        assertRefused(() -> room.release(rival, null), "lacks 1 × B");
    }

    @Test
    void aJobsOwnIdsTakeAnyRowsOfTheSameStockButEachPieceOnce() {
        add(remnants("A", "B", "C"));
        assertRefused(() -> room.release(planCutting(remnants("W", "X", "Y", "Z")), null), "lacks 1 × Z");
        // S1 is also the id of the room's sheets, which are other stock.
        assertThat(room.release(planCutting(remnants("S1", "X")), null).describe())
                .containsExactly("Out: 1 × A, 500 × 300 mm", "Out: 1 × B, 500 × 300 mm");
        assertThat(onHand()).containsExactly("S1 ×2", "C ×1");
    }

    @Test
    void anOffcutWhoseIdIsTakenGetsANumber() {
        add(remnants("K7M2QX-1-1"));
        room.release(PLAN, null);
        assertThat(onHand()).containsExactly("S1 ×0", "K7M2QX-1-1 ×1", "K7M2QX-1-1-2 ×1", "K7M2QX-1-2 ×1");
        room.undoLastRelease();
        assertThat(onHand()).containsExactly("S1 ×2", "K7M2QX-1-1 ×1");
    }

    @Test
    void unlimitedSheetsStayUnlimited() {
        setQuantityOfSheets(null);
        room.release(PLAN, null);
        assertThat(room.contents().get(0).quantity()).isNull();
    }

    @Test
    void anUndoNeverMakesCountedSheetsUnlimited() {
        room.release(PLAN, null);
        setQuantityOfSheets(Stock.UNLIMITED - 1);
        room.undoLastRelease();
        assertThat(room.contents().get(0).quantity()).isEqualTo(Stock.UNLIMITED - 1);
    }

    @Test
    void releasesAreListedAndUndoneNewestFirst() {
        setQuantityOfSheets(4);
        room.release(withId("first"), null);
        room.release(withId("second"), null);
        assertThat(room.releases())
                .extracting(Change::plan, Change::job)
                .containsExactly(tuple("second", "Kitchen"), tuple("first", "Kitchen"));
        assertThat(room.undoLastRelease().plan()).isEqualTo("second");
        assertThat(room.undoLastRelease().plan()).isEqualTo("first");
        assertRefused(room::undoLastRelease, "no release to undo");
    }

    @Test
    void aPlanThatWasTakenBackCanBeReleasedAndTakenBackAgain() {
        for (int round = 0; round < 2; round++) {
            room.release(PLAN, null);
            room.undoLastRelease();
        }
        assertThat(onHand()).containsExactly("S1 ×2");
    }

    @Test
    void anUndoIsRefusedWhileTheStockThatItReturnsToIsDeleted() {
        room.release(PLAN, null);
        room.edit(room.contents().subList(0, 1), List.of());
        assertRefused(room::undoLastRelease, "because S1 has been deleted since");
        room.add(PLAN.job());
        room.undoLastRelease();
        assertThat(onHand()).containsExactly("S1 ×4");
    }

    @Test
    void aJobsOwnIdDoesNotTakeTheRowThatALaterLayoutNames() {
        add(remnants("A", "B"));
        room.release(planCutting(remnants("X", "A")), null);
        assertThat(onHand()).containsExactly("S1 ×2");
    }

    @Test
    void anUndoBringsBackAUsedUpRemnantWhoseIdHasGoneToANewRow() {
        add(remnants("R"));
        room.release(planCutting(remnants("R")), null);
        room.edit(
                List.of(),
                Fixtures.job("{'remnants': [{'id': 'R', 'length': 900, 'width': 800}]}")
                        .stock());
        room.undoLastRelease();
        assertThat(room.contents())
                .filteredOn(Stock::isRemnant)
                .extracting(Stock::id, stock -> stock.size().label(), Stock::available)
                .containsExactlyInAnyOrder(tuple("R", "900 × 800", 1), tuple("R-2", "500 × 300", 1));
    }

    @Test
    void anEditDoesNotOverwriteAnotherProgramsSheetsThatHaveRunOut() {
        List<Stock> seen = room.contents();
        add("'sheets': [{'id': 'S2', 'length': 100, 'width': 100, 'quantity': 0}]");
        assertRefused(
                () -> room.edit(seen, List.of(seen.get(0).withId("S2"))), "S2 has been changed by another program");
    }

    static void sql(Path file, String command) throws SQLException {
        try (Connection connection = DriverManager.getConnection(Database.addressOf(file.toUri()));
                Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }
}
