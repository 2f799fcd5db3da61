package nestbench.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import javafx.scene.Scene;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import nestbench.Fixtures;
import nestbench.io.UserFolder;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.rules.RulesView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Presses Escape on each of the real questions. */
class FxDialogsTest extends ApplicationTest {
    @TempDir
    Path folder;

    private Dialogs dialogs;
    private OrderViewModel order;

    @Override
    public void start(Stage stage) {
        dialogs = new FxDialogs(stage, new UserFolder(folder));
        order = new OrderViewModel(dialogs);
        order.load(Fixtures.knownCase("two-materials"));
        RulesView view = new RulesView(order.rules(), order::changeUnit);
        stage.setScene(new Scene(view, 900, 800));
        stage.show();
    }

    private <T> T escapeFrom(Callable<T> question) throws Exception {
        Future<T> answer = WaitForAsyncUtils.asyncFx(question);
        WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> listWindows().size() == 2);
        WaitForAsyncUtils.waitForFxEvents();
        type(KeyCode.ESCAPE);
        return answer.get(30, TimeUnit.SECONDS);
    }

    @Test
    void escapeCancelsEveryKindOfQuestion() throws Exception {
        assertThat(escapeFrom(() -> dialogs.choose("?", "", "One", "Other"))).isEqualTo(Dialogs.Choice.CANCEL);
        assertThat(escapeFrom(() -> dialogs.confirm("?", "", "Yes"))).isFalse();
        assertThat(escapeFrom(() -> dialogs.askAboutUnsaved("Job"))).isEqualTo(Dialogs.Unsaved.CANCEL);
        assertThat(escapeFrom(() -> dialogs.askForText("?", "1"))).isEmpty();
    }

    @Test
    void escapeOnConvertingLeavesTheUnitAndTheNumbers() throws Exception {
        Job before = order.validJob();
        ChoiceBox<Unit> units = lookup("#rule-unit").query();
        escapeFrom(() -> {
            units.setValue(Unit.IN);
            return units;
        });
        WaitForAsyncUtils.waitForFxEvents();

        assertThat(order.validJob()).isEqualTo(before);
        assertThat(units.getValue()).isEqualTo(Unit.MM);
    }
}
