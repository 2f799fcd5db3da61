package nestbench.ui.main;

import static nestbench.service.edit.HandPlans.describe;
import static nestbench.service.edit.HandPlans.job;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import nestbench.drawing.layout.Viewport;
import nestbench.model.geometry.Lengths;
import nestbench.model.plan.Plan;
import nestbench.service.edit.HandPlans;
import nestbench.ui.plan.edit.LayoutCanvas;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

/** Edits a plan in the whole window, with the mouse and with the keys. */
class EditWindowTest extends WholeWindow {

    private void show(HandPlans layouts) {
        Plan plan = layouts.plan();
        interact(() -> {
            model.order().load(plan.job());
            model.plans().load(Optional.of(plan));
            model.optimizer().seconds().set(1);
            model.step().set(Step.PLAN);
        });
    }

    private Point2D onSheet(int x, int y) {
        LayoutCanvas canvas = lookup("#canvas").query();
        Viewport view = canvas.view().orElseThrow();
        return canvas.localToScreen(view.x(x * Lengths.ONE), view.y(y * Lengths.ONE));
    }

    private List<String> layouts() {
        WaitForAsyncUtils.waitForFxEvents();
        return describe(model.plans().plan().get().orElseThrow());
    }

    @Test
    void aPartIsDraggedOnItsSheetToAnotherAndToTheTray() {
        show(new HandPlans(job("", "", 1, 1, 1)).sheets(1, "A 0 0", "B 404 0").sheets(1, "C 0 0"));
        drag(onSheet(500, 50), MouseButton.PRIMARY).moveTo(onSheet(120, 370));
        assertThat(lookup(".drop-places .space").queryAll()).isNotEmpty();
        drop();
        assertThat(layouts()).containsExactly("1: A 0 0, B 0 304", "1: C 0 0");

        drag(onSheet(100, 350), MouseButton.PRIMARY).dropTo("Layout 2");
        assertThat(model.plans().plan().get().orElseThrow().layouts().get(1).yieldPerSheet())
                .containsOnlyKeys("B", "C");

        drag(onSheet(150, 150), MouseButton.PRIMARY).dropTo("#tray");
        assertThat(lookup("Tray: 1 part unplaced").tryQuery()).isPresent();

        drag("1 × #C Shelf", MouseButton.PRIMARY).dropTo(onSheet(850, 450));
        assertThat(layouts().get(1)).endsWith("C 700 310");

        IntStream.range(0, 4).forEach(step -> push(KeyCode.CONTROL, KeyCode.Z));
        assertThat(layouts()).containsExactly("1: A 0 0, B 404 0", "1: C 0 0");
    }

    @Test
    void aRefusedDropSaysWhyAndEscapeGivesUpADrag() {
        show(new HandPlans(job(", \"maxStages\": 2, \"firstCut\": \"length\"", "", 1, 3, 3))
                .sheets(1, "A 0 0", "B 404 0", "B 608 0", "C 0 304", "C 304 304", "C 608 304"));
        drag("1 × #B Rail", MouseButton.PRIMARY).dropTo(onSheet(504, 160));
        assertThat(lookup("#drop-reason").queryLabeled().getText()).contains("more than 2 stages");

        drag(onSheet(200, 150), MouseButton.PRIMARY)
                .moveTo(onSheet(800, 150))
                .type(KeyCode.ESCAPE)
                .drop();
        assertThat(model.order().history().canUndo().get()).isFalse();
    }

    @Test
    void theKeysTakeASheetOutTurnAPartAndMoveItToAnEmptySheet() {
        show(new HandPlans(job("", "", 3, 3, 0)).sheets(3, "A 0 0", "B 404 0"));
        push(KeyCode.CONTROL, KeyCode.DIGIT0).type(KeyCode.O, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.R);
        assertThat(layouts()).containsExactly("2: A 0 0, B 404 0", "1: A 0 0, B' 404 0");

        type(KeyCode.A).clickOn("Sheet S  ·  1000 × 600");
        type(KeyCode.PAGE_UP, KeyCode.RIGHT, KeyCode.M, KeyCode.PAGE_DOWN, KeyCode.ENTER);
        assertThat(layouts()).containsExactly("2: A 0 0, B 404 0", "1: B' 404 0", "1: A 0 0");
        assertThat(model.plans().layouts()).hasSize(3);
    }

    @Test
    void optimizingTheRestKeepsWhatWasEdited() {
        show(new HandPlans(job("", "", 1, 1, 2)).sheets(1, "A 0 0", "B 404 0").sheets(2, "C 0 0"));
        clickOn(onSheet(500, 50))
                .clickOn("#edit-layout")
                .clickOn("Put in the tray  (Delete)")
                .clickOn("#optimize-the-rest");

        assertThat(layouts()).hasSize(2).startsWith("1: A 0 0");
        assertThat(model.plans().plan().get().orElseThrow().summary().sheets()).isEqualTo(2);
        assertThat(model.plans().plan().get().orElseThrow().unplaced()).isEmpty();
    }

    @Test
    void oneMoreShelfIsOfferedWithTheOtherLayoutsKept() {
        show(new HandPlans(job("", "", 2, 0, 1)).sheets(1, "A 0 0", "A 404 0").sheets(1, "C 0 0"));
        interact(() -> model.order().items().rows().get(2).edit("quantity", "2"));
        clickOn("#keep-layouts");

        assertThat(layouts()).hasSize(2).startsWith("1: A 0 0, A 404 0");
        assertThat(model.plans().outOfDate().get()).isFalse();
        assertThat(model.status().get()).startsWith("Changed layouts: 2.");
    }

    @Test
    void aNameThatIsTypedListsItsLayoutsAndGoesToTheFirst() {
        show(new HandPlans(job("", "", 1, 1, 2))
                .sheets(1, "A 0 0")
                .sheets(1, "C 0 0")
                .sheets(1, "C 0 0", "B 304 0"));
        push(KeyCode.CONTROL, KeyCode.F).write("shelf", 1);
        assertThat(lookup("2 of 3 shown").tryQuery()).isPresent();
        assertThat(model.plans().chosen().get().orElseThrow().labelled()).isEqualTo(1);

        type(KeyCode.ENTER);
        assertThat(model.plans().chosen().get().orElseThrow().labelled()).isEqualTo(2);
    }
}
