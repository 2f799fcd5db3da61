package nestbench.drawing.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.drawing.layout.Tinting;
import nestbench.drawing.surface.PaperSize;
import nestbench.drawing.surface.RecordingSurface;
import nestbench.io.fonts.Typesetter;
import nestbench.io.json.JsonFiles;
import nestbench.model.cutting.FenceStep;
import nestbench.model.cutting.FenceSteps;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CuttingSheetsTest {
    private static List<RecordingSurface> pages(Plan plan) {
        return CuttingSheets.of(plan, PaperSize.A4, Tinting.ITEM, LocalDate.EPOCH, Typesetter.METRICS).stream()
                .map(RecordingSurface::of)
                .toList();
    }

    /** Alone, as it stands on a drawing; a list has it in a longer line. */
    private static List<String> marks(Plan plan) {
        return pages(plan).stream().flatMap(page -> page.lines().stream()).toList();
    }

    @Provide
    Arbitrary<Job> jobs() {
        return RandomJobs.jobs();
    }

    @Property(tries = 100, seed = "1")
    void everyPieceAndItemIsMarkedOnItsDrawingOrOnADetail(@ForAll("jobs") Job job) {
        Plan whole = Fixtures.solve(job, "auto", 100);
        for (Layout layout : whole.layouts()) {
            Rect trimmed = job.stockById().get(layout.stock()).usable(job.rules());
            Stream<String> pieces = FenceSteps.of(layout, trimmed, job.rules().kerf()).stream()
                    .map(FenceStep::piece)
                    .filter(letter -> !letter.equals("A"));
            assertThat(marks(new Plan("P", "", 1, job, List.of(layout), List.of(), whole.summary())))
                    .containsAll(Stream.concat(pieces, layout.yieldPerSheet().keySet().stream())
                            .toList());
        }
    }

    @Test
    void tinyPartsAreNumberedInEnlargedDetails() {
        String tiny = IntStream.range(0, 40)
                .mapToObj(n -> ", {'id': 'T" + n + "', 'length': 12, 'width': 9}")
                .collect(Collectors.joining());
        Plan plan = Fixtures.solve(Fixtures.job(
                "{'sheets': [{'id': 'S', 'length': 2800, 'width': 2070}], 'items': [{'id': 'big', 'length': 2000, 'width': 2000}"
                        + tiny + "]}"));
        assertThat(marks(plan))
                .contains("Detail a", "a")
                .containsAll(plan.job().itemsById().keySet());
    }

    @Test
    void offcutsCarryTheirIdsInTheDrawingAndTheList() {
        assertThat(marks(
                        JsonFiles.open(Fixtures.resource("formats/plan-1.json")).plan()))
                .contains("K7M2QX-1-1…")
                .anyMatch(line -> line.contains("K7M2QX-1-2"));
    }

    @Test
    void simpleLayoutsOfOneMaterialShareAPage() {
        String job =
                "{'sheets': [{'id': 'S', 'length': 2000, 'width': 1000}, {'id': 'T', 'material': 'Oak', 'length': 2000, 'width': 1000}], 'items': ["
                        + "{'id': 1, 'length': 1900, 'width': 900}, {'id': 2, 'length': 1800, 'width': 900, 'material': '%s'}]}";
        assertThat(pages(Fixtures.solve(Fixtures.job(job.formatted(""))))).hasSize(2);
        assertThat(pages(Fixtures.solve(Fixtures.job(job.formatted("Oak"))))).hasSize(3);
    }

    @Test
    void aLongMaterialKeepsItsEndAndTheSheetItsSize() {
        String material =
                "Melamine faced chipboard, natural Halifax oak with synchronised pores on both faces, moisture resistant, certified, grade P5, 18 mm";
        Plan plan = Fixtures.solve(Fixtures.job(
                "{'sheets': [{'id': 'S', 'material': '%s', 'length': 900, 'width': 2000}], 'items': [{'id': 1, 'material': '%<s', 'length': 500, 'width': 500}]}"
                        .formatted(material)));
        assertThat(String.join(" ", pages(plan).get(1).lines())).contains(material, "900 × 2000 mm");
    }

    @Test
    void aPatternIsPrintedOnceWithTheLabelsOfEachSheet() {
        List<RecordingSurface> pages = pages(Fixtures.solve(Fixtures.knownCase("rules/one-book-many-names")));
        assertThat(pages).hasSize(2);
        assertThat(String.join(" ", pages.get(1).lines()))
                .contains(
                        "Layouts 1–2 of 2: cut 2 sheets, 2 at a time",
                        "Layout 1: p1=#a  ·  p2=#b",
                        "Layout 2: p1=#c  ·  p2=#d");
    }
}
