package nestbench.ui.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.io.Clipboards;
import nestbench.io.json.JsonFiles;
import nestbench.model.job.Item;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.table.Column;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.RowOrder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RowOrderTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final OrderViewModel order = new OrderViewModel(dialogs);
    private final EntryTable<Item> items = order.items();

    private static Column column(EntryTable<?> table, String key) {
        return table.columns().stream()
                .filter(column -> column.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    @BeforeEach
    void typeTwoRacks() {
        items.paste(
                items.shown().get(0),
                Stream.of("length", "width", "rack")
                        .map(key -> column(items, key))
                        .toList(),
                Clipboards.parse("40\t9\tB\n30\t9\tA\n20\t9\tB\n10\t9\tA"));
    }

    private void move(boolean down, int... shownRows) {
        new RowOrder<>(items)
                .move(IntStream.of(shownRows).mapToObj(items.shown()::get).toList(), down);
    }

    @Test
    void aSortThatReordersARackIsMadeOnlyIfThePlannerAgrees() {
        new RowOrder<>(items).sortBy(column(items, "length"));
        assertThat(dialogs.shown).containsExactly("Sort by Length, and change the order of cutting?");
        assertThat(items.ids()).containsExactly("1", "2", "3", "4");
        dialogs.confirms = true;
        new RowOrder<>(items).sortBy(column(items, "length"));
        assertThat(items.ids()).containsExactly("4", "3", "2", "1");
    }

    @Test
    void sortingByRackKeepsEachRacksOrderAndAsksNothing() {
        new RowOrder<>(items).sortBy(column(items, "rack"));
        assertThat(items.ids()).containsExactly("2", "4", "1", "3");
        new RowOrder<>(items).sortBy(column(items, "rack"));
        assertThat(items.ids()).containsExactly("1", "3", "2", "4");
        assertThat(dialogs.shown).isEmpty();
    }

    @Test
    void sheetsAreSortedFreelyUnlessTheyLieInAPile() {
        order.load(
                JsonFiles.open(Fixtures.resource("formats/job-2-machine.json")).job());
        new RowOrder<>(order.sheets()).sortBy(column(order.sheets(), "id"));
        assertThat(order.sheets().ids()).containsExactly("P1", "P2");
        order.rules().edit("stockOrder", "ANY");
        new RowOrder<>(order.sheets()).sortBy(column(order.sheets(), "id"));
        assertThat(order.sheets().ids()).containsExactly("P2", "P1");
        assertThat(dialogs.shown).hasSize(1);
    }

    @Test
    void rowsMoveTogetherAndStopAtEitherEnd() {
        move(true, 0, 1);
        assertThat(items.ids()).containsExactly("3", "1", "2", "4");
        move(true, 1, 3);
        move(false, 0, 2);
        move(false, 4);
        assertThat(items.ids()).containsExactly("3", "1", "2", "4");
        move(false, 1, 3);
        assertThat(items.ids()).containsExactly("1", "3", "4", "2");
        order.history().undo();
        assertThat(items.ids()).containsExactly("3", "1", "2", "4");
    }

    @Test
    void underAFilterARowPassesTheNextThatIsShown() {
        items.filter().set("A");
        move(false, 1);
        assertThat(items.ids()).containsExactly("1", "4", "2", "3");
    }
}
