package nestbench.ui.main;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import nestbench.Fixtures;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.ui.ScriptedDialogs;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

/** Drives the whole window with keys and the mouse. */
class WindowTest extends WholeWindow {
    private ExecutorService workers = Executors.newCachedThreadPool();

    @Override
    Executor workers() {
        return workers;
    }

    @AfterEach
    void letTheWorkersFinish() throws InterruptedException {
        workers.shutdown();
        assertThat(workers.awaitTermination(30, TimeUnit.SECONDS)).isTrue();
    }

    private void openCase(String name) throws TimeoutException {
        interact(() -> model.document().open(Fixtures.resource("cases/" + name + ".json")));
        await(() -> model.status().get().startsWith("Opened"));
    }

    @Test
    void aBlockIsPastedAndUndoneFromTheKeyboard() {
        interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "Side\t720\t560\t8\nShelf\t563,5\t540\t6\n")));
        push(KeyCode.CONTROL, KeyCode.V);
        assertThat(model.order().items().totals().get()).contains("2 items", "14 parts");
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(model.order().validJob().items()).isEmpty();
    }

    @Test
    void shortcutsActOnTheTableThatHasTheFocusAndItKeepsItsPlace() throws TimeoutException {
        openCase("remnant-saves-a-sheet");
        push(KeyCode.CONTROL, KeyCode.DIGIT3)
                .type(KeyCode.DOWN)
                .push(KeyCode.CONTROL, KeyCode.DIGIT1)
                .push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.D);
        assertThat(model.order().validJob().items()).hasSize(2);
        push(KeyCode.CONTROL, KeyCode.DIGIT3).push(KeyCode.CONTROL, KeyCode.DELETE);
        assertThat(model.order().validJob().remnants()).extracting(Stock::id).containsExactly("R1", "R3");
    }

    @Test
    void aMistakeIsFoundOnATabThatWasNeverShown() {
        interact(() -> model.order().rules().edit("kerf", "wide"));
        clickOn("#mistake");
        assertThat(lookup("#rule-kerf").queryTextInputControl().isFocused()).isTrue();
    }

    @Test
    void aPastedListIsPreviewedAndItsQuestionAnswered() throws TimeoutException {
        interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "No.\tLength\tWidth\n4\t720\t560\n2\t600\t400\n")));
        push(KeyCode.CONTROL, KeyCode.V);
        await(() -> model.importer().preview().get().isPresent());
        assertThat(lookup("#import-finish").queryButton().isDisabled()).isTrue();
        clickOn("#import-confirm");
        await(() -> model.importer().canImport().get());
        clickOn("#import-finish");
        assertThat(model.order().items().totals().get()).contains("2 items", "6 parts");
        assertThat(listWindows()).hasSize(1);
    }

    @Test
    void aMaterialIsCompletedAsItIsTyped() throws TimeoutException {
        openCase("two-materials");
        type(KeyCode.TAB, 4).write("md", 1).type(KeyCode.ENTER);
        assertThat(model.order().validJob().items().get(0).material()).isEqualTo("MDF 6");
    }

    @Test
    void methodsAreComparedAndOneIsAdoptedAndPinned() throws TimeoutException {
        openCase("decimal-near-miss");
        clickOn("#show-comparison").clickOn("#compare");
        await(() -> !model.comparison().trials().get().isEmpty()
                && !model.comparison().running().get());
        clickOn("#adopt-strip-ga").clickOn("#pin");
        assertThat(model.plans().plan().get().orElseThrow().algorithm()).isEqualTo("strip-ga");
        Layout pinned = model.plans().pinned().get(0);

        type(KeyCode.F5);
        await(() -> model.status().get().contains("by Automatic"));
        assertThat(model.plans().plan().get().orElseThrow().layouts()).contains(pinned);
        assertThat(text("#pin")).isEqualTo("Unpin");
    }

    @Test
    void theComparisonOpensOnFirstPlansSetAgainstTheCurrentOne() throws TimeoutException {
        openCase("../formats/plan-1");
        clickOn("#show-comparison");
        await(() -> model.comparison().comparison().get().withPlans().size() > 2);
        assertThat(lookup("Differences are from the current plan").tryQuery()).isPresent();
        assertThat(lookup("in use").tryQuery()).isPresent();
    }

    @Test
    void editsComeBackAfterAKill() throws Exception {
        typeRow("Side", "720", "560");
        letTheWorkersFinish();
        ScriptedDialogs.pretendKilled(folder.resolve("home"));
        workers = Executors.newCachedThreadPool();
        interact(() -> start((Stage) listWindows().get(0)));

        clickOn("#recover");
        assertThat(model.order().validJob().items())
                .singleElement()
                .extracting(Item::name)
                .isEqualTo("Side");
    }

    private void typeRow(String... cells) {
        for (int cell = 0; cell < cells.length; cell++) {
            write(cells[cell], 1);
            type(cell < cells.length - 1 ? KeyCode.TAB : KeyCode.ENTER);
        }
    }

    private void clickFirstCell(String table) {
        clickOn(lookup(table + " .table-cell.number")
                .match(node -> ((TableCell<?, ?>) node).getIndex() == 0)
                .<Node>query());
    }

    private String text(String id) {
        return lookup(id).queryLabeled().getText();
    }

    private void await(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, condition);
        WaitForAsyncUtils.waitForFxEvents();
    }

    @Test
    void aTypedOrderIsOptimizedAndExported() throws Exception {
        typeRow("Side", "720", "560", "8");
        typeRow("Shelf", "563.5", "540", "6");
        clickFirstCell("#sheets");
        write("2440", 1).type(KeyCode.TAB).write("1220", 1);

        clickOn("#optimize");
        await(() -> model.status().get().startsWith("Plan "));
        assertThat(text("#stock-used")).isEqualTo("2 sheets");
        assertThat(text("#parts")).isEqualTo("14");

        assertThat(text(".kerf-warning")).contains("The kerf is 0");
        assertThat(text("#kerf-link")).contains("Kerf 0");

        dialogs.file = folder.resolve("order.pdf");
        clickOn("#export").clickOn("Cutting sheets (PDF)…");
        await(() -> model.status().get().contains("written"));
        try (PDDocument pdf = Loader.loadPDF(dialogs.file.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("#2 Shelf", "563.5 × 540", "#1 Side", "720 × 560");
        }
        assertThat(dialogs.shown).isEmpty();
    }

    @Test
    void aBadCellIsMarkedInPlaceAndEscapeGivesUpAnEdit() {
        typeRow("Side", "72O", "560");
        assertThat(lookup("#items .table-cell")
                        .match(cell -> cell.getPseudoClassStates().contains(PseudoClass.getPseudoClass("invalid")))
                        .queryLabeled()
                        .getTooltip()
                        .getText())
                .contains("\"72O\" is not a size");

        clickOn("#mistake").write("9", 1).type(KeyCode.ESCAPE);
        assertThat(text("#mistake")).contains("72O");
        write("720", 1).type(KeyCode.DOWN);
        assertThat(lookup("#mistake").query().isVisible()).isFalse();
    }

    @Test
    void controlPShowsThePagesAndEscapeSendsNone() throws TimeoutException {
        openCase("../formats/plan-1");
        push(KeyCode.CONTROL, KeyCode.P);
        await(() -> !model.printing().pages().getValue().isEmpty());
        clickOn("#next-page");
        assertThat(text("#page-number")).isEqualTo("Page 2 of 2");

        type(KeyCode.ESCAPE);
        assertThat(listWindows()).hasSize(1);
        assertThat(model.status().get()).startsWith("Opened");
    }
}
