package nestbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.io.json.JsonFiles;
import nestbench.model.figures.PatternRun;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quick checks on the public benchmark jobs, which lie beside the checkout. Steps are counted, so no result depends on the machine. */
@Tag("shared")
class SharedBenchmarksTest {
    private static Job benchmark(String name) {
        return JsonFiles.open(Path.of("../shared/benchmarks", name + ".json")).job();
    }

    private static Stream<String[]> table(String name) throws IOException {
        return Files.readAllLines(Path.of("../shared/benchmarks", name)).stream()
                .skip(1)
                .map(line -> line.split(",", -1));
    }

    @Test
    void eachClassMeetsItsValuesOnTheSmallerSheets() throws IOException {
        assertThat(table("single-sheet.csv").filter(row -> row[0].matches("H.*|M.*|U[UW][1-5]|APT1[02]")))
                .hasSize(25 * 8)
                .allSatisfy(row -> assertThat(Fixtures.solve(benchmark("single-sheet/" + row[0]), row[1], 1000)
                                .summary()
                                .value())
                        .as(row[0] + " " + row[1])
                        .isEqualByComparingTo(row[2]));
    }

    @Test
    void circlesMeetTheirCounts() throws IOException {
        assertThat(table("circles.csv")).hasSize(201).allSatisfy(row -> {
            Job job = Fixtures.job(
                    "{'goal': 'fill', 'rules': {'circleGap': 4}, 'sheets': [{'id': 'S', 'length': 2000, 'width': 1000}], 'items': [{'id': 1, 'diameter': "
                            + row[0] + "}]}");
            assertThat(Stream.of("circles", "circles-x", "circles-y")
                            .map(method ->
                                    "" + Fixtures.solve(job, method, 1000).placedParts()))
                    .containsExactly(row[1], row[2], row[3]);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "industry/glass-A14, 13",
        "industry/glass-B2, 18",
        "cabinets/cabinets-0030, 15",
        "class/class01-020-01, 7"
    })
    void autoUsesNoMoreSheetsThanThePeers(String name, long sheets) {
        assertThat(Fixtures.solve(benchmark(name), "auto", 100_000).summary().sheets())
                .isLessThanOrEqualTo(sheets);
    }

    @ParameterizedTest
    @CsvSource({"line-A10, 75325860", "line-A13, 225454350"})
    void aGlassLineCostsNoMoreThanWithPackingSolver(String name, String cost) {
        Plan plan = Fixtures.solve(benchmark("glass-line/" + name), "auto", 400_000);
        assertThat(plan.unplaced()).isEmpty();
        assertThat(plan.summary().cost()).isLessThanOrEqualTo(new BigDecimal(cost));
    }

    @Test
    void aRowForEveryPartIsPlannedAsWellAsQuantities() {
        Job job = benchmark("volume/gcut5d");
        Plan plan = Fixtures.solve(
                job.withRows(
                        job.sheets(),
                        job.remnants(),
                        job.items().stream()
                                .flatMap(item -> IntStream.range(0, item.ordered())
                                        .mapToObj(copy -> item.withId(item.id() + "." + copy)
                                                .withQuantity(1)))
                                .toList()),
                "auto",
                100_000);
        assertThat(plan.summary().sheets()).isEqualTo(174);
        assertThat(PatternRun.of(plan)).hasSizeLessThanOrEqualTo(15);
    }
}
