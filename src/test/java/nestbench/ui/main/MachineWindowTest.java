package nestbench.ui.main;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import nestbench.Fixtures;
import nestbench.MachinePlans;
import nestbench.io.json.JsonFiles;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Unit;
import nestbench.model.plan.Plan;
import nestbench.typed.TypedDefects;
import nestbench.words.LocalNumbers;
import org.junit.jupiter.api.Test;

/** Drives the machine's rules, the racks and the defects in the whole window. */
class MachineWindowTest extends WholeWindow {

    private void openGlassJob() {
        interact(() -> model.order()
                .load(JsonFiles.open(Fixtures.resource("formats/job-2-machine.json"))
                        .job()));
    }

    @Test
    void trimmingIsChosenAndSaysThatItNeedsALimitOnStages() {
        clickOn("#machine-tab").clickOn("#rule-trimming").clickOn("No more cuts");
        assertThat(lookup("#trimming-meaning").queryLabeled().getText()).contains("no effect");
        clickOn("#machine-maxStages").write("2", 1);
        assertThat(lookup("#trimming-meaning").queryLabeled().getText()).contains("Every change of direction");
        assertThat(model.order().validJob().rules().countsLevels()).isTrue();
        assertThat(lookup("Machine (1)").tryQuery()).isPresent();
    }

    @Test
    void aMistakeFarDownThePaneIsBroughtIntoView() {
        interact(() -> {
            model.order().rules().edit("charge", "LENGTH");
            model.order().rules().edit("goal", "FILL");
        });
        clickOn("#mistake");
        assertThat(lookup("#rule-charge").query().isFocused()).isTrue();
        assertThat(lookup("#machine").<ScrollPane>query().getVvalue()).isEqualTo(1);
    }

    @Test
    void aRowIsMovedTwiceFromTheKeyboardAndBackWithTheMouse() {
        openGlassJob();
        push(KeyCode.CONTROL, KeyCode.DIGIT1).push(KeyCode.ALT, KeyCode.DOWN).push(KeyCode.ALT, KeyCode.DOWN);
        assertThat(model.order().items().ids()).containsExactly("2", "3", "1");
        clickOn("#up-items");
        assertThat(model.order().items().ids()).containsExactly("2", "1", "3");
    }

    private List<Rect> defectsOfTheFirstSheet() {
        return model.order().validJob().sheets().get(0).defects();
    }

    @Test
    void defectsAreDrawnAndTypedAsOneStepOfUndo() {
        openGlassJob();
        clickOn("#draw-defects-sheets")
                .moveTo("#defect-canvas")
                .drag(MouseButton.PRIMARY)
                .moveBy(40, -20)
                .drop();
        type(KeyCode.INSERT).write("70", 1).type(KeyCode.TAB).write("80,5", 1).type(KeyCode.ENTER);

        assertThat(defectsOfTheFirstSheet()).hasSize(3);
        Rect drawn = defectsOfTheFirstSheet().get(1);
        assertThat(drawn.x() / Lengths.ONE).isBetween(2980L, 3020L);
        assertThat(drawn.y() / Lengths.ONE).isBetween(1585L, 1625L);
        assertThat(drawn.length() / Lengths.ONE).isBetween(340L, 390L);
        assertThat(TypedDefects.format(defectsOfTheFirstSheet(), Unit.MM)).endsWith("; 70, 80.5, 10 x 10");
        interact(model::undo);
        assertThat(defectsOfTheFirstSheet()).hasSize(1);
    }

    @Test
    void aBadFigureHoldsTheWindowOpenAndEscapeGivesUpEverything() {
        openGlassJob();
        push(KeyCode.CONTROL, KeyCode.K)
                .targetWindow("Defects")
                .type(KeyCode.DELETE, KeyCode.INSERT)
                .write("far", 1)
                .type(KeyCode.ENTER);
        assertThat(lookup("#defect-problem").queryLabeled().getText()).startsWith("Defect 1, From the left: \"far\"");
        type(KeyCode.ESCAPE);
        assertThat(listWindows()).hasSize(1);
        assertThat(TypedDefects.format(defectsOfTheFirstSheet(), Unit.MM)).isEqualTo("410.5, 300, 4 x 3");
    }

    @Test
    void aPlanShowsItsOrderItsChargeAndWhatComesOff() {
        Plan plan = MachinePlans.glass();
        interact(() -> {
            model.order().load(plan.job());
            model.plans().load(Optional.of(plan));
            model.step().set(Step.PLAN);
        });
        assertThat(lookup("#cost").queryLabeled().getText())
                .isEqualTo(LocalNumbers.amount(plan.summary().cost()))
                .startsWith("400");
        assertThat(lookup(".sawing").queryLabeled().getText()).startsWith("Cut the layouts in the order");
        clickOn("#parts-tab").clickOn("2.  #3 Shelf");
        assertThat(model.plans().litItem().get()).isEqualTo("3");
        assertThat(lookup("Rack B, 1 of 1").tryQuery()).isPresent();
    }
}
