package nestbench.ui.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.io.Clipboards;
import nestbench.io.json.JsonFiles;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.typed.Draft;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.common.Dialogs;
import nestbench.ui.table.Column;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Mistake;
import nestbench.ui.table.Row;
import nestbench.ui.table.RowOrder;
import nestbench.ui.table.Suggestion;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class OrderViewModelTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final OrderViewModel order = new OrderViewModel(dialogs);
    private final EntryTable<Item> items = order.items();

    private List<Column> columnsFrom(int first) {
        return items.columns().stream()
                .skip(first)
                .filter(column -> column.kind() != Column.Kind.DERIVED && column.kind() != Column.Kind.PICTURE)
                .toList();
    }

    private void paste(String text) {
        items.paste(items.shown().get(0), columnsFrom(1), Clipboards.parse(text));
    }

    private List<String> itemsAsText() {
        return order.validJob().items().stream()
                .map(item -> item.id() + " " + item.name() + " " + item.shape().label())
                .toList();
    }

    @Test
    void aBlockFromASpreadsheetIsOneStepOfUndo() {
        paste("Side\t720\t560\t4\tOak\tyes\r\n\"Shelf \"\"A\"\"\"\t563,5\t54 cm\r\n\r\n");
        assertThat(itemsAsText()).containsExactly("1 Side 720 × 560", "2 Shelf \"A\" 563.5 × 540");
        assertThat(order.validJob().items()).extracting(Item::rotate).containsExactly(false, true);
        order.history().undo();
        assertThat(itemsAsText()).isEmpty();
        order.history().redo();
        assertThat(itemsAsText()).hasSize(2);
    }

    @Test
    void eachNewSheetIsOfAMaterialThatLacksOne() {
        paste("Side\t720\t560\t4\tOak 18\nBack\t700\t500\t1\tPly 6");
        EntryTable<Stock> sheets = order.sheets();
        for (int row = 0; row < 3; row++) {
            sheets.set(List.of(sheets.rows().get(row)), sheets.columns().subList(1, 3), "2000");
        }
        assertThat(order.validJob().sheets()).extracting(Stock::material).containsExactly("Oak 18", "Ply 6", "Ply 6");
    }

    @Test
    void aCopiedNameStaysTextAndPastesBackUnchanged() {
        paste("'=1+1\t1\t2");
        assertThat(itemsAsText()).containsExactly("1 =1+1 1 × 2");
        assertThat(items.copy(items.rows().subList(0, 1), items.columns().subList(1, 3)))
                .isEqualTo("'=1+1\t1\n");
    }

    @Test
    void aBlockThatIsTooWideIsRefusedWhole() {
        assertThatThrownBy(() -> paste("a" + "\t".repeat(16) + "lost"))
                .hasMessageContaining("wider than the 16 columns");
        assertThat(items.rows()).hasSize(1);
    }

    @Test
    void rowsAreSortedFilledDuplicatedAndDeletedAndEachStepUndone() {
        paste("b\t1000\t1\na\t90\t2");
        Draft before = order.draft().get();
        new RowOrder<>(items).sortBy(items.columns().get(2));
        assertThat(itemsAsText()).containsExactly("2 a 90 × 2", "1 b 1000 × 1");
        items.fillDown(
                List.copyOf(items.rows().subList(0, 2)), List.of(items.columns().get(3)));
        items.duplicate(List.of(items.rows().get(0)));
        items.delete(List.of(items.rows().get(0)));
        assertThat(itemsAsText()).containsExactly("3 a 90 × 2", "1 b 1000 × 2");
        IntStream.range(0, 4).forEach(step -> order.history().undo());
        assertThat(order.draft().get()).isEqualTo(before);
    }

    @Test
    void aFilterHidesRowsButKeepsThemInTheJob() {
        paste("Side\t1\t1\nShelf\t2\t2\nside 2\t3\t3");
        items.filter().set("SIDE");
        items.set(
                List.copyOf(items.shown().subList(0, 2)),
                List.of(items.columns().get(3)),
                "9");
        assertThat(itemsAsText()).containsExactly("1 Side 1 × 9", "2 Shelf 2 × 2", "3 side 2 3 × 9");
    }

    @Test
    void keysTypedInOneBoxAreUndoneTogether() {
        Stream.of("3", "3.", "3.2").forEach(text -> order.rules().edit("kerf", text));
        order.history().undo();
        assertThat(order.validJob()).isEqualTo(Job.EMPTY);
    }

    @Test
    void changingTheUnitOffersToConvert() {
        paste("a\t774.7\t25.4");
        order.rules().edit("kerf", "3.175");
        dialogs.choice = Dialogs.Choice.FIRST;
        order.changeUnit(Unit.IN);
        assertThat(List.of(items.rows().get(0).text("length"), order.rules().text("kerf")))
                .containsExactly("30 1/2", "1/8");
        dialogs.choice = Dialogs.Choice.SECOND;
        order.changeUnit(Unit.CM);
        assertThat(itemsAsText()).containsExactly("1 a 30.5 × 1");
    }

    @Test
    void anItemWithoutStockIsMarkedButDoesNotBlockTheJob() {
        order.load(Fixtures.knownCase("two-materials"));
        assertThat(order.library().materialNames()).extracting(Suggestion::name).contains("Oak 18");
        items.rows().get(0).edit("material", "Oka");
        assertThat(items.rows().get(0).entry("material").warning().get()).contains("No sheet");
        assertThat(items.totals().get()).contains("2 parts", "0.40 m²", "1 item without stock");
        assertThat(order.job().get()).isPresent();
    }

    private Row<Item> addItem(String length, String width) {
        Row<Item> row = order.items().rows().get(order.items().rows().size() - 1);
        row.edit("length", length);
        row.edit("width", width);
        return row;
    }

    @Property(tries = 200, seed = "1")
    void anyJobPassesThroughTheTablesUnchanged(@ForAll("jobs") Job job) {
        order.load(job);
        assertThat(order.validJob()).isEqualTo(job);
    }

    @Provide
    Arbitrary<Job> jobs() {
        return Arbitraries.oneOf(
                RandomJobs.jobs(0.2), RandomJobs.jobsWithMachineRules(), RandomJobs.jobsWithFinishes());
    }

    @Test
    void fieldsWithNoColumnSurviveAnEdit() {
        Job job = JsonFiles.open(Fixtures.resource("formats/job-1.json")).job();
        order.load(job);
        order.items().rows().get(0).edit("name", "Other");
        order.items().rows().get(0).edit("name", "Side");
        assertThat(order.validJob()).isEqualTo(job);
    }

    @Test
    void aNewRowGetsAFreeIdAndTheMaterialAbove() {
        Row<Item> first = addItem("1", "1");
        addItem("2", "2").edit("material", "Oak");
        order.items().delete(List.of(first));
        addItem("3", "3");
        assertThat(order.validJob().items())
                .extracting(item -> item.id() + item.material())
                .containsExactly("2Oak", "3Oak");
        assertThat(order.items().rows()).hasSize(3);
    }

    @Test
    void aBadCellKeepsItsTextAndIsMarkedUntilMended() {
        Row<Item> row = addItem("72O", "-5");
        assertThat(row.entry("length").text().get()).isEqualTo("72O");
        assertThat(order.mistakes())
                .extracting(Mistake::description)
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("Items, no. 1, Length: \"72O\" is not a size"),
                        second -> assertThat(second).startsWith("Items, no. 1, Width: -5 is not a size"));
        assertThat(order.job().get()).isEmpty();

        row.edit("length", "720");
        row.edit("width", "5");
        assertThat(row.entry("length").error().get()).isEmpty();
        assertThat(order.validJob().items().get(0).shape().label()).isEqualTo("720 × 5");
    }

    @Test
    void rulesAndAStocksOwnTrimAreMarkedToo() {
        order.load(Fixtures.knownCase("pinwheel"));
        order.rules().edit("maxStages", "1");
        order.sheets().rows().get(1).edit("trim", "1; 2; -3; 4");
        assertThat(order.mistakes()).extracting(Mistake::key).containsExactly("trim", "maxStages");
    }
}
