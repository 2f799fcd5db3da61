package nestbench.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import nestbench.MachinePlans;
import nestbench.drawing.labels.LabelOptions;
import nestbench.drawing.labels.LabelScope;
import nestbench.drawing.labels.LabelStock;
import nestbench.drawing.labels.PartLabels;
import nestbench.drawing.layout.LayoutPainter;
import nestbench.drawing.layout.Overview;
import nestbench.drawing.layout.Tinting;
import nestbench.drawing.layout.Viewport;
import nestbench.drawing.sheets.CuttingSheets;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Page;
import nestbench.drawing.surface.PaperSize;
import nestbench.drawing.surface.RecordingSurface;
import nestbench.io.fonts.Typesetter;
import nestbench.model.geometry.Lengths;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import org.junit.jupiter.api.Test;

/** What cutting sheets and labels say of defects, racks and a charge by length. */
class MachineOnPaperTest {
    private static final Plan PLAN = MachinePlans.glass();

    private static List<String> linesOf(List<Page> pages) {
        return pages.stream()
                .flatMap(page -> RecordingSurface.of(page).lines().stream())
                .toList();
    }

    private static List<String> sheets() {
        return linesOf(
                CuttingSheets.of(PLAN, PaperSize.A4, Tinting.ITEM, LocalDate.of(2026, 1, 5), Typesetter.METRICS));
    }

    private static List<String> labels(LabelScope scope) {
        return linesOf(PartLabels.of(PLAN, new LabelOptions(LabelStock.ROLL, scope, 1)));
    }

    @Test
    void theFirstPageNamesEachRuleAndTheCharge() {
        assertThat(sheets())
                .containsSubsequence(
                        "Cut the layouts in the order of their numbers",
                        "Sheet P1  ·  6000 × 3000 mm  ·  2 defects",
                        "Last sheet of layout 2  ·  Float  ·  2000 mm charged, 4000 mm left  ·  100.0% of the charged length used",
                        "Stages: at most 3, and then one cut to trim or split each piece.",
                        "Strips of stage 1: 100 to 3500 mm wide.",
                        "Strips of stage 2: at least 100 mm wide.",
                        "No piece of waste is narrower than 20 mm.",
                        "No part lies on a defect, and no cut passes through one.",
                        "Sheets are taken from the pile as listed, and none is skipped.");
    }

    @Test
    void aLayoutListsItsPartsAsTheyComeOffAndItsDefects() {
        assertThat(sheets())
                .contains("[A] 1", "[B] 1", "[A] 2", "[A] 3…", "6000 mm  ·  last sheet: 2000 mm charged, 4000 mm left")
                .containsSubsequence(
                        "[A] 1  ·  #1 Door  ·  2000 × 1500",
                        "[B] 1  ·  #3 Shelf  ·  2000 × 1000",
                        "[A] 2  ·  #1 Door  ·  2000 × 1500",
                        "2 × 2 at 500, 2800");
    }

    @Test
    void aFlawOfTwoMillimetresShowsInBlackAndWhiteAtOnePixelToTen() {
        Layout layout = PLAN.layouts().get(0);
        Viewport view = new Viewport(0, 300, 0.1 / Lengths.ONE);
        RecordingSurface surface = new RecordingSurface();
        new LayoutPainter(PLAN.job(), 8).paintShapes(surface, layout, view, new Box(0, 0, 600, 300));

        assertThat(surface.darkFills).singleElement().satisfies(dot -> {
            assertThat(dot.centreX()).isCloseTo(50.1, within(0.01));
            assertThat(dot.centreY()).isCloseTo(19.9, within(0.01));
            assertThat(dot.width()).isCloseTo(2, within(0.01));
        });
    }

    @Test
    void aLongRackKeepsItsEndAndItsNumberOnThePart() {
        Job job = PLAN.job();
        Job renamed = job.withRows(
                job.sheets(),
                List.of(),
                job.items().stream()
                        .map(item -> item.withRack("Long name ".repeat(20) + item.id()))
                        .toList());
        RecordingSurface surface = new RecordingSurface();
        new Overview(new Plan("X", "auto", 1, renamed, PLAN.layouts(), List.of(), PLAN.summary()), 1).paint(surface);

        assertThat(surface.texts)
                .filteredOn(text -> text.text().startsWith("[…"))
                .hasSize(3)
                .allMatch(text -> text.box().width() < 180)
                .anyMatch(text -> text.text().endsWith("Long name 1] 2"));
    }

    @Test
    void labelsComeInTheOrderOfComingOff() {
        assertThat(labels(LabelScope.PART))
                .filteredOn(line -> line.startsWith("Rack") || line.contains("defect"))
                .containsExactly(
                        "Rack A, 1 of 8",
                        "Rack B, 1 of 1",
                        "Rack A, 2 of 8",
                        "1 defect: 100 × 400 at 1900, 700",
                        "Rack A, 3 of 8",
                        "Rack A, 4 of 8",
                        "Rack A, 5 of 8",
                        "Rack A, 6 of 8",
                        "Rack A, 7 of 8",
                        "Rack A, 8 of 8");
    }

    @Test
    void aStackHasARunOfNumbers() {
        assertThat(labels(LabelScope.STACK))
                .filteredOn(line -> line.startsWith("Rack"))
                .containsExactly("Rack A, 1–2 of 8", "Rack B, 1 of 1", "Rack A, 3–8 of 8");
    }
}
