package nestbench.model.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import nestbench.Fixtures;
import nestbench.MachinePlans;
import nestbench.drawing.captions.WorthCaptions;
import nestbench.model.Numbers;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ChargedSheetTest {
    private static final Plan PLAN = MachinePlans.glass();

    private static Plan planOf(Job job, @Nullable BigDecimal bound) {
        return new Plan(
                "X", "auto", 1, job, PLAN.layouts(), List.of(), Summary.of(job, PLAN.layouts(), bound, 0, List.of()));
    }

    @Test
    void theCostsOfTheRowsAddUpToThePlans() {
        assertThat(ChargedSheet.of(PLAN))
                .containsExactly(new ChargedSheet(1, PLAN.job().sheets().get(1), Fixtures.length("2000")));
        assertThat(ChargedSheet.costsOf(PLAN).values())
                .extracting(Numbers::plain)
                .containsExactly("120", "280");
        assertThat(PricedTotal.costOf(PLAN).money())
                .isEqualByComparingTo(PLAN.summary().cost())
                .isEqualByComparingTo("400");
    }

    @Test
    void sheetsWithNoPriceAreChargedByTheirArea() {
        Job unpriced = PLAN.job()
                .withStock(PLAN.job().sheets().stream()
                        .map(sheet -> sheet.withCost(null))
                        .toList());
        assertThat(WorthCaptions.objective(planOf(unpriced, null))).isEqualTo("60.00 m²");
    }

    @Test
    void theGapToTheBoundIsNotToldInWholeSheets() {
        assertThat(WorthCaptions.proof(planOf(PLAN.job(), new BigDecimal("390"))))
                .isEqualTo("At most 2.5% could be saved: no plan can cost less than 390");
    }
}
