package nestbench.ui.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.io.json.JsonFiles;
import nestbench.model.Item;
import nestbench.model.Job;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class OrderViewModelTest {
    private final OrderViewModel order = new OrderViewModel();

    private Row<Item> addItem(String length, String width) {
        Row<Item> row = order.items().rows().get(order.items().rows().size() - 1);
        row.edit("length", length);
        row.edit("width", width);
        return row;
    }

    @Property(tries = 100, seed = "1")
    void anyJobPassesThroughTheTablesUnchanged(@ForAll("jobs") Job job) {
        order.load(job);
        assertThat(order.validJob()).isEqualTo(job);
    }

    @Provide
    Arbitrary<Job> jobs() {
        return RandomJobs.jobs(0.2);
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
                        first -> assertThat(first).startsWith("Items, no. 1, Length: \"72O\" is not a number"),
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
        order.sheets().rows().get(1).edit("trim", "1 2 -3 4");
        assertThat(order.mistakes()).extracting(Mistake::key).containsExactly("trim", "maxStages");
    }
}
