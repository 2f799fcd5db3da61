package nestbench.service.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import nestbench.Fixtures;
import nestbench.io.json.Opened;
import nestbench.model.figures.SetPlaces;
import nestbench.model.job.Job;
import nestbench.model.job.QuoteTerms;
import nestbench.model.plan.ExtraParts;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.order.OrderViewModel;
import org.junit.jupiter.api.Test;

/** The released files that hold materials, bands, sets and a quote's terms. */
class StoredFinishesTest {
    private static final Job JOB =
            JobFiles.open(Fixtures.resource("formats/job-2-finishes.json")).job();

    @Test
    void theJobOpensWithItsSizesToCut() {
        assertThat(JOB.items())
                .map(item -> item.shape().label() + " " + item.rotate())
                .containsExactly("1197 × 448.5 false", "396 × 177 false", "603 × 253 true", "500 × 60 false");
        assertThat(JOB.quote())
                .isEqualTo(new QuoteTerms("Showroom", "GBP", new BigDecimal("12.5"), new BigDecimal("20")));
    }

    @Test
    void thePlanOpensWithItsSetAndExtras() {
        Opened opened = JobFiles.open(Fixtures.resource("formats/plan-2-finishes.json"));
        assertThat(opened.warnings()).isEmpty();
        assertThat(opened.job()).isEqualTo(JOB);
        assertThat(SetPlaces.setsCut(JOB.matches(), opened.plan().layouts())).containsEntry("M1", 1L);
        assertThat(new ExtraParts(opened.plan()).total()).isEqualTo(2);
    }

    @Test
    void unfinishedWorkOpensAndIsWholeOnceMended() {
        Path file = Fixtures.resource("formats/unfinished-2.json");
        assertThatThrownBy(() -> JobFiles.openJob(file, warning -> {})).hasMessageContaining("12OO");
        OrderViewModel order = new OrderViewModel(new ScriptedDialogs());
        order.load(JobFiles.unfinishedIn(JobFiles.open(file).job()).orElseThrow());
        order.replace(() -> order.items().rows().get(0).put("length", "1200"));
        assertThat(order.validJob()).isEqualTo(JOB);
    }
}
