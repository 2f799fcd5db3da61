package nestbench.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nestbench.Fixtures;
import nestbench.drawing.surface.RecordingSurface;
import nestbench.io.export.ExportFormat;
import nestbench.io.export.ExportOptions;
import nestbench.io.json.JsonFiles;
import nestbench.model.plan.Plan;
import org.junit.jupiter.api.Test;

class FinishesOnPaperTest {
    private static final Plan PLAN =
            JsonFiles.open(Fixtures.resource("formats/plan-2-finishes.json")).plan();

    private static List<String> lines(ExportFormat format) {
        return format.pagesOf(PLAN, ExportOptions.USUAL).stream()
                .flatMap(page -> RecordingSurface.of(page).lines().stream())
                .toList();
    }

    @Test
    void theSheetsListTheSetsAndExtrasAndNeverPartAFinishedSizeFromItsWord() {
        assertThat(lines(ExportFormat.PDF))
                .contains("Matched sets, to keep in order", "Extras, for stock", "Hall", "Study")
                .anyMatch(line -> line.contains("1197 × 448.5"))
                .anyMatch(line -> line.contains("finished\u00a01200 × 450"))
                .noneMatch(line -> line.endsWith("finished"));
    }

    @Test
    void theLabelsGiveBothSizesThePlaceInASetAndTheOrder() {
        assertThat(lines(ExportFormat.LABELS))
                .containsSubsequence("Set M1, part 1 of 3", "Set M1, part 2 of 3", "Set M1, part 3 of 3")
                .contains("603 × 253 mm", "finished 600 × 250", "Order Study")
                .filteredOn("Extra, for stock"::equals)
                .hasSize(2);
    }
}
