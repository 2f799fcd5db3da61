package nestbench.solver.bsdbf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import nestbench.io.json.JsonFiles;
import nestbench.solver.problem.Reduction;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Search;
import nestbench.solver.search.Termination;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("shared")
class PapersSettingsTest {
    @Test
    void thePapersFivePrecisionsAloneTakeThreeSheetsMoreOnThePerfectJobs() throws IOException {
        int sheets = 0;
        try (Stream<Path> files = Files.list(Path.of("../shared/benchmarks/perfect"))) {
            for (Path file : files.toList()) {
                Incumbent best = new Incumbent(
                        new BsdbfSolver()
                                .start(Reduction.of(JsonFiles.open(file).job()).get(0)),
                        better -> {});
                BsdbfSolver.sweep(
                        new Search(best, Termination.afterSteps(Integer.MAX_VALUE, () -> false), 1, 1),
                        Sweep.ofThePaper());
                sheets += best.best().sheets();
            }
        }
        assertThat(sheets).isEqualTo(213);
    }
}
