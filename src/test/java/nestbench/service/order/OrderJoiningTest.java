package nestbench.service.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.io.json.JsonFiles;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class OrderJoiningTest {
    private static final Job SIDEBOARD =
            JsonFiles.open(Fixtures.resource("formats/job-2-finishes.json")).job();

    private static List<String> asCut(Job... jobs) {
        return Stream.of(jobs)
                .flatMap(job -> job.items().stream())
                .map(item -> item.shape() + " " + item.rotate() + " " + item.ordered() + " "
                        + item.finish().size())
                .toList();
    }

    @Provide
    Arbitrary<Job> jobs() {
        return RandomJobs.jobsWithFinishes().map(job -> job.withUnit(Unit.MM));
    }

    @Property(tries = 100, seed = "16")
    void everyPartKeepsItsSizeToCutAndItsGrain(@ForAll("jobs") Job job, @ForAll("jobs") Job added) {
        Assume.that(!(catchThrowable(() -> OrderJoining.add(job, added, "Other")) instanceof BadInputException));
        Job joined = OrderJoining.add(job, added, "Other");
        assertThat(asCut(joined)).isEqualTo(asCut(job, added));
        assertThat(joined.matches())
                .hasSize(job.matches().size() + added.matches().size());
    }

    @Test
    void aBandOfTheSameNameThatIsNotListedStaysWithoutEffect() {
        Job plain = Fixtures.job(
                "{'items': [{'id': 1, 'material': 'Oak 19', 'length': 500, 'width': 300, 'bands': {'length1': 'ABS 2'}}]}");
        assertThat(asCut(OrderJoining.add(SIDEBOARD, plain, "Shop"))).isEqualTo(asCut(SIDEBOARD, plain));
        assertThat(asCut(OrderJoining.add(plain, SIDEBOARD, "Shop"))).isEqualTo(asCut(plain, SIDEBOARD));
    }

    @Test
    void addedSetsFollowTheirItemsNewNumbers() {
        Job twice = OrderJoining.add(SIDEBOARD, SIDEBOARD, "Second");
        assertThat(twice.matches()).map(set -> set.id() + set.items()).containsExactly("M1[2, 2, 2]", "M2[6, 6, 6]");
        assertThat(twice.sheets()).isEqualTo(SIDEBOARD.sheets());
        assertThatThrownBy(() -> OrderJoining.add(SIDEBOARD, SIDEBOARD.withUnit(Unit.CM), "Second"))
                .hasMessageContaining("That job is in cm");
    }
}
