package nestbench.solver.circles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.model.geometry.Axis;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Zone;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StripsTest {
    @ParameterizedTest
    @CsvSource({"circles, 96", "circles-x, 91", "circles-y, 90"})
    void givesThePapersCounts(String method, long circles) {
        assertThat(Fixtures.solve(Fixtures.knownCase("circles-140"), method, 1000)
                        .placedParts())
                .isEqualTo(circles);
    }

    @Test
    void theWorkedExampleHasSeveralSectionsAndAnOrderRepeatsIt() {
        Plan plan = Fixtures.solve(Fixtures.knownCase("circles-order"), "circles", 10_000);
        assertThat(plan.summary().sheets()).isEqualTo(10);
        assertThat(plan.layouts().get(0).zones())
                .filteredOn(zone -> zone.role() == Zone.Role.SECTION)
                .hasSizeGreaterThan(1);
    }

    @Property(tries = 100, seed = "1")
    void matchesTryingEverySequenceOfStrips(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int length = random.nextInt(20, 70);
        int width = random.nextInt(20, 60);
        int diameter = random.nextInt(9, 19);
        int kerf = random.nextInt(3);
        Job job = Fixtures.job(
                "{'goal': 'fill', 'rules': {'circleGap': 1, 'kerf': %d}, 'sheets': [{'id': 'S', 'length': %d, 'width': %d}], 'items': [{'id': 1, 'diameter': %d}]}"
                        .formatted(kerf, length, width, diameter));
        assertThat(Fixtures.solve(job, "circles", 1000).placedParts())
                .isEqualTo(most(length, width, diameter + 1, kerf));
    }

    private static int most(double length, double width, int pitch, int kerf) {
        int best = 0;
        for (int rows = 1; rows <= 3 && Math.min(length, width) >= pitch; rows++) {
            double thickness = pitch * (1 + (rows - 1) * Math.sqrt(3) / 2);
            best = Math.max(
                    best,
                    thickness > width
                            ? 0
                            : inStrip(rows, length, pitch) + most(length, width - thickness - kerf, pitch, kerf));
            best = Math.max(
                    best,
                    thickness > length
                            ? 0
                            : inStrip(rows, width, pitch) + most(length - thickness - kerf, width, pitch, kerf));
        }
        return best;
    }

    private static int inStrip(int rows, double length, int pitch) {
        return (rows + 1) / 2 * (int) (length / pitch) + rows / 2 * (int) (length / pitch - 0.5);
    }

    @Property(tries = 50, seed = "2")
    void theOneWayMethodsCutOnlyThatWay(@ForAll("circleJobs") Job job) {
        for (Axis along : Axis.values()) {
            for (Layout layout : Fixtures.solve(job, "circles-" + along.name().toLowerCase(Locale.ROOT), 3000)
                    .layouts()) {
                long full =
                        job.stockById().get(layout.stock()).usable(job.rules()).extent(along);
                assertThat(layout.zones())
                        .isNotEmpty()
                        .allMatch(zone -> zone.rect().extent(along) == full);
            }
        }
    }

    @Provide
    Arbitrary<Job> circleJobs() {
        return RandomJobs.jobs(1);
    }

    @Test
    void autoLetsCirclesAndRectanglesShareASheet() {
        Plan plan = Fixtures.solve(Fixtures.job("""
                {'sheets': [{'id': 'S', 'length': 100, 'width': 50}], 'items': [{'id': 'c', 'diameter': 20, 'quantity': 5}, {'id': 'r', 'length': 50, 'width': 30, 'quantity': 2}]}
                """));
        assertThat(plan.summary().sheets()).isEqualTo(1);
    }

    @Test
    void moreStagesNeverHoldFewerCirclesAndEnoughHoldAsManyAsNoLimit() {
        for (int diameter = 60; diameter <= 240; diameter += 20) {
            String job =
                    "{'goal': 'fill', 'rules': {'circleGap': 4, 'maxStages': %s}, 'sheets': [{'id': 'S', 'length': 2000, 'width': 1000}], 'items': [{'id': 1, 'diameter': "
                            + diameter + "}]}";
            List<Long> circles = Stream.of("2", "3", "9", "null")
                    .map(stages -> Fixtures.solve(Fixtures.job(job.formatted(stages)), "circles", 1000)
                            .placedParts())
                    .toList();
            long oneWay = Fixtures.solve(Fixtures.job(job.formatted("2")), "circles-x", 1000)
                    .placedParts();

            assertThat(circles).isSorted().allMatch(count -> count >= oneWay);
            assertThat(circles.get(2)).isEqualTo(circles.get(3));
        }
    }
}
