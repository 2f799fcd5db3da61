package nestbench.service.edit;

import static nestbench.service.edit.HandPlans.describe;
import static nestbench.service.edit.HandPlans.job;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import nestbench.model.plan.Plan;
import nestbench.model.plan.Unplaced;
import org.junit.jupiter.api.Test;

class CarryoverTest {
    private final Plan plan = new HandPlans(job("", "", 7, 0, 9))
            .sheets(3, "A 0 0", "A 404 0", "C 0 304", "C 304 304", "C 608 304")
            .sheets(1, "A 0 0")
            .plan();

    @Test
    void oneMoreShelfJoinsTheEmptiestSheetAndMovesNothing() {
        Plan kept = Carryover.to(job("", "", 7, 0, 10), plan);

        assertThat(kept.layouts().get(0)).isEqualTo(plan.layouts().get(0));
        assertThat(kept.layouts().get(1).parts())
                .hasSize(2)
                .containsAll(plan.layouts().get(1).parts());
        assertThat(kept.unplaced()).isEmpty();
    }

    @Test
    void partsThatAreNoLongerWantedComeOffTheLastSheets() {
        assertThat(describe(Carryover.to(job("", "", 6, 0, 8), plan)))
                .containsExactly(
                        "2: A 0 0, A 404 0, C 0 304, C 304 304, C 608 304", "1: A 0 0, A 404 0, C 0 304, C 304 304");
    }

    @Test
    void whatFindsNoRoomWaitsInTheTray() {
        assertThat(Carryover.to(job("", "", 12, 0, 9), plan).unplaced())
                .extracting(Unplaced::item, Unplaced::quantity)
                .containsExactly(tuple("A", 4));
    }

    @Test
    void otherRulesAreNoSmallChange() {
        assertThat(Carryover.suits(plan, job("", "", 8, 1, 9))).isTrue();
        assertThat(Carryover.suits(plan, job(", \"maxStages\": 3", "", 7, 0, 9)))
                .isFalse();
    }
}
