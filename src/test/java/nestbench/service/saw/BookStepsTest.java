package nestbench.service.saw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import nestbench.Fixtures;
import nestbench.model.figures.PartMarks;
import nestbench.model.plan.Plan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BookStepsTest {
    @ParameterizedTest
    @ValueSource(strings = {"kitchen", "glass", "coil", "flanges"})
    void everyPartComesOffInExactlyOneStep(String sample) throws IOException {
        Plan plan = Fixtures.solve(Fixtures.job(Files.readString(Path.of("samples", sample + ".json"))), "auto", 300);
        PartMarks marks = PartMarks.of(plan);
        Map<String, Integer> comingOff = new TreeMap<>();
        for (Book book : Book.of(plan, sheet -> false)) {
            BookSteps steps = new BookSteps(book, marks);
            for (int step = 0; step <= steps.lastStep(); step++) {
                steps.parts(step).forEach(parts -> comingOff.merge(parts.item().id(), parts.count(), Integer::sum));
            }
        }
        Map<String, Integer> placed = new TreeMap<>();
        plan.layouts()
                .forEach(layout ->
                        layout.parts().forEach(part -> placed.merge(part.item(), layout.count(), Integer::sum)));
        assertThat(comingOff).isNotEmpty().isEqualTo(placed);
    }
}
