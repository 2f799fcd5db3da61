package nestbench.ui.main;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import nestbench.Fixtures;
import nestbench.drawing.comparison.Comparison;
import nestbench.io.cutlist.choices.Target;
import nestbench.model.job.Stock;
import nestbench.model.plan.Plan;
import nestbench.service.edit.HandPlans;
import nestbench.ui.common.Dialogs;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxRobot;
import org.testfx.util.WaitForAsyncUtils;

/** Sets a shop up in the whole window, from a first start. */
class ShopWindowTest extends WholeWindow {
    @Override
    public void start(Stage stage) {
        super.start(stage);
        model.optimizer().seconds().set(1);
    }

    /** With Tab between them. */
    private void fill(String... texts) {
        inTheNewestWindow().write(texts[0], 1);
        Stream.of(texts).skip(1).forEach(text -> type(KeyCode.TAB).write(text, 1));
    }

    private void enter(String... texts) {
        fill(texts);
        type(KeyCode.ENTER);
    }

    /** With no display, a window keeps the focus when another opens over it. */
    private FxRobot inTheNewestWindow() {
        WaitForAsyncUtils.waitForFxEvents();
        return targetWindow(listWindows().size() - 1);
    }

    private void startWithOak() {
        clickOn("Use these");
        enter("Top", "596", "140", "1", "Oak");
        clickOn("Add it…");
        fill("19", "2800", "2070", "100");
        type(KeyCode.TAB, KeyCode.SPACE, KeyCode.ENTER);
    }

    private String total() {
        return model.costs().getValue().orElseThrow().total();
    }

    @Test
    void matchedAndBandedFrontsReachAQuoteAndTheNextJobNeedsOnlyItsParts() throws IOException {
        startWithOak();
        enter("Bottom", "596", "600-316", "1");
        type(KeyCode.UP).push(KeyCode.SHIFT, KeyCode.UP).clickOn("#band-all");
        enter("Oak 2", "2", "0", "0", "1");
        push(KeyCode.CONTROL, KeyCode.G).type(KeyCode.F5);
        WaitForAsyncUtils.waitForFxEvents();

        Plan plan = model.plans().plan().get().orElseThrow();
        assertThat(HandPlans.describe(plan)).containsExactly("1: 1 10 10, 2 10 149.2");
        // A sheet, and 2 × (596 + 140) + 2 × (596 + 284) mm of band.
        assertThat(total()).isEqualTo("103.23");

        clickOn("#quote");
        fill("Flat 4", "EUR", "100");
        dialogs.file = folder.resolve("quote.pdf");
        clickOn("#save-quote");
        try (PDDocument pdf = Loader.loadPDF(dialogs.file.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Flat 4", "596 × 284", "grain matched", "€206.46");
        }
        clickOn("#close-quote");
        assertThat(lookup("#quote").queryButton().getText()).isEqualTo("Quote for €206.46…");

        dialogs.unsaved = Dialogs.Unsaved.DISCARD;
        push(KeyCode.CONTROL, KeyCode.N);
        enter("Door", "700", "300", "1", "o");
        type(KeyCode.UP).clickOn("#band-all").type(KeyCode.F5);
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(total()).isEqualTo("€102.00");
        assertThat(model.order().validJob().items().get(0).rotate()).isFalse();
    }

    @Test
    void aTotalThatLacksAPriceLeadsToItsCell() {
        clickOn("Use these");
        enter("Top", "596", "140", "1");
        clickOn("Add a sheet");
        enter("2800", "2070");
        type(KeyCode.F5).clickOn("#enter-prices");
        enter("40");
        type(KeyCode.F5);
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(total()).isEqualTo("40.00");
    }

    @Test
    void aPartThatIsTooLargeIsFlaggedAsItIsTypedAndItsButtonAddsASheet() {
        startWithOak();
        enter("Worktop", "3000", "600", "1");
        assertThat(lookup(".remedy .label").queryLabeled().getText()).contains("Worktop", "too large", "2800 × 2070");

        clickOn(".remedy #answer-2");
        enter("4100", "650", "", "", "150");
        assertThat(lookup(".remedy").query().isVisible()).isFalse();
        assertThat(model.order().validJob().sheets())
                .extracting(Stock::material)
                .containsExactly("Oak", "Oak");
    }

    @Test
    void aPtxFilesPlanStaysInTheComparisonAfterOptimizing() {
        interact(() -> model.open(Fixtures.resource("ptx/trims-as-rows.ptx"), Target.ITEMS));
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(model.step().get()).isEqualTo(Step.COMPARISON);
        assertThat(model.comparison().comparison().get().entrants())
                .filteredOn(Comparison.Entrant::current)
                .extracting(Comparison.Entrant::key)
                .containsExactly("ptx");

        type(KeyCode.F5);
        interact(() -> model.step().set(Step.COMPARISON));
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(model.comparison().comparison().get().entrants())
                .extracting(Comparison.Entrant::key)
                .startsWith("ptx", "current");
    }
}
