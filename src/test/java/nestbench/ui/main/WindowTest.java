package nestbench.ui.main;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.common.Tasks;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Drives the whole window with keys and the mouse. */
class WindowTest extends ApplicationTest {
    @TempDir
    Path folder;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private MainViewModel model;

    @Override
    public void start(Stage stage) {
        model = new MainViewModel(dialogs, new Tasks(work -> new Thread(work).start(), Platform::runLater));
        new MainView(model).showOn(stage);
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

        dialogs.file = folder.resolve("order.pdf");
        clickOn("#export").clickOn("Cutting sheets (PDF)…");
        await(() -> model.status().get().contains("written"));
        try (PDDocument pdf = Loader.loadPDF(dialogs.file.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Shelf 563.5 × 540", "Side 720 × 560");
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
                .contains("\"72O\" is not a number");

        clickOn("#mistake").write("9", 1).type(KeyCode.ESCAPE);
        assertThat(text("#mistake")).contains("72O");
        write("720", 1).type(KeyCode.DOWN);
        assertThat(lookup("#mistake").query().isVisible()).isFalse();
    }
}
