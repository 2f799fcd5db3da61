package nestbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import nestbench.io.json.JsonFiles;
import nestbench.model.Job;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quick checks on the public benchmark jobs, which lie beside the checkout. Steps are counted, so no result depends on the machine. */
@Tag("shared")
class SharedBenchmarksTest {
    private static Job benchmark(String name) {
        return JsonFiles.open(Path.of("../shared/benchmarks", name + ".json")).job();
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
}
