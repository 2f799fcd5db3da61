package nestbench.service;

import static org.assertj.core.api.Assertions.assertThat;

import nestbench.model.plan.Plan;
import nestbench.service.edit.HandPlans;
import org.junit.jupiter.api.Test;

class PlanSearchTest {
    private final Plan plan = new HandPlans(HandPlans.job("", "", 2, 2, 1))
            .sheets(1, "A 0 0")
            .sheets(1, "A 0 0", "B 404 0")
            .sheets(1, "C 0 0")
            .plan();

    @Test
    void aPartIsFoundByItsNumberItsNameOrItsSize() {
        assertThat(PlanSearch.of(plan, "#A").layouts()).containsExactly(0, 1);
        assertThat(PlanSearch.of(plan, " shel ").layouts()).containsExactly(2);
        assertThat(PlanSearch.of(plan, "300x290").items()).containsExactly("C");
        assertThat(PlanSearch.of(plan, "rail").remark()).isEqualTo("In the tray: 1 part.");
        assertThat(PlanSearch.of(plan, "plinth").remark()).isEqualTo("No layout has such a part.");
    }

    @Test
    void aScannedLabelGoesToItsOwnLayout() {
        assertThat(PlanSearch.of(plan, plan.id() + "/2/A").layouts()).containsExactly(1);
        assertThat(PlanSearch.of(plan, plan.offcutId(2, 0, 0)).layouts()).containsExactly(2);
    }

    @Test
    void aLabelOfAnotherPlanIsSaidToBeSo() {
        PlanSearch found = PlanSearch.of(plan, "ZZZZZZ/3/A");

        assertThat(found.layouts()).containsExactly(0, 1);
        assertThat(found.remark()).startsWith("This label is of plan ZZZZZZ");
    }
}
