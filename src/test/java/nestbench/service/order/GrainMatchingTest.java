package nestbench.service.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import nestbench.Fixtures;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import org.junit.jupiter.api.Test;

class GrainMatchingTest {
    private static final Job JOB = Fixtures.job("""
            {'format': 2, 'items': [{'id': 1, 'length': 140, 'width': 596, 'quantity': 2}, {'id': 2, 'length': 284, 'width': 596, 'quantity': 4},
             {'id': 3, 'length': 716, 'width': 446, 'quantity': 5}, {'id': 4, 'length': 716, 'width': 446, 'material': 'Ash'}]}""");

    private static String describe(Match match) {
        return match.quantity() + " × " + match.items() + " " + match.along();
    }

    @Test
    void drawerFrontsMakeEqualSetsAlongTheirLength() {
        Match match = GrainMatching.ofSeveral(JOB, "M1", JOB.items().subList(0, 2));
        assertThat(describe(match)).isEqualTo("2 × [1, 2, 2] LENGTH");
        assertThatThrownBy(() -> GrainMatching.ofSeveral(
                        JOB.withMatches(List.of(match)), "M2", JOB.items().subList(1, 3)))
                .hasMessageContaining("Item 2 has 0 parts outside the sets");
    }

    @Test
    void pairsOfDoorsMeetAtTheirLongEdgesAndLeaveTheOddOne() {
        assertThat(describe(GrainMatching.ofOne(JOB, "M1", JOB.items().get(2), 2)))
                .isEqualTo("2 × [3, 3] WIDTH");
    }

    @Test
    void twoMaterialsAreRefused() {
        assertThatThrownBy(() -> GrainMatching.ofSeveral(JOB, "M1", JOB.items().subList(2, 4)))
                .hasMessageContaining("different materials");
    }
}
