package nestbench.model.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import nestbench.MachinePlans;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import org.junit.jupiter.api.Test;

class RackOrderTest {
    private static final Plan PLAN = MachinePlans.glass();

    private static List<String> onSheet(Plan plan, int layout, int sheet) {
        return new RackOrder(plan)
                .onSheet(layout, sheet).stream()
                        .map(place -> place.item().id() + ": " + place.number() + "/" + place.total())
                        .toList();
    }

    private static Plan withItems(UnaryOperator<Item> change) {
        Job job = PLAN.job();
        return new Plan(
                "X",
                "auto",
                1,
                job.withRows(
                        job.sheets(),
                        job.remnants(),
                        job.items().stream().map(change).toList()),
                PLAN.layouts(),
                List.of(),
                PLAN.summary());
    }

    @Test
    void numbersRunOnFromLayoutToLayoutAndSheetToSheet() {
        assertThat(onSheet(PLAN, 0, 0)).containsExactly("1: 1/8", "3: 1/1", "1: 2/8");
        assertThat(onSheet(PLAN, 1, 0)).containsExactly("2: 3/8", "2: 4/8", "4: 0/0");
        assertThat(onSheet(PLAN, 1, 2)).containsExactly("2: 7/8", "2: 8/8", "4: 0/0");
    }

    @Test
    void withoutRacksThePartsStayAsListed() {
        assertThat(new RackOrder(withItems(item -> item.withRack(""))).onSheet(0, 0))
                .extracting(RackOrder.Place::part)
                .isEqualTo(PLAN.layouts().get(0).parts());
    }

    @Test
    void layoutsWithRacksAreNeverPrintedAsOnePattern() {
        List<Layout> twice = List.of(PLAN.layouts().get(1), PLAN.layouts().get(1));
        Job rackless = withItems(item -> item.withRack("")).job();
        assertThat(PatternRun.of(new Plan("X", "auto", 1, PLAN.job(), twice, List.of(), PLAN.summary())))
                .hasSize(2);
        assertThat(PatternRun.of(new Plan("X", "auto", 1, rackless, twice, List.of(), PLAN.summary())))
                .hasSize(1);
    }
}
