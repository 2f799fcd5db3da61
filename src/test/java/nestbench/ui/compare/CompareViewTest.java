package nestbench.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.PrimerLight;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javafx.application.Application;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import javafx.scene.control.MenuButton;
import javafx.stage.Stage;
import nestbench.Fixtures;
import nestbench.io.UserFolder;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.main.MainViewModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

class CompareViewTest extends ApplicationTest {
    @TempDir
    Path folder;

    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private MainViewModel window;

    @Override
    public void start(Stage stage) {
        window = new MainViewModel(
                new ScriptedDialogs(), new Tasks(waiting::add, waiting::add), new UserFolder(folder.resolve("home")));
        window.order().load(Fixtures.knownCase("decimal-near-miss"));
        window.comparison().follow(window.plans().plan(), new SimpleBooleanProperty(true));
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        stage.setScene(new Scene(new CompareView(window.comparison()), 1366, 700));
        stage.show();
    }

    private void settle() {
        interact(() -> {
            while (!waiting.isEmpty()) {
                waiting.remove().run();
            }
        });
    }

    @Test
    void aMethodIsTickedAndItsPlanAdopted() {
        settle();
        assertThat(lookup("#adopt-exact").tryQuery()).isEmpty();
        clickOn("#compared-methods");
        assertThat(lookup("#tick-circles").tryQuery()).isEmpty();
        clickOn("Edge to edge");
        interact(() -> lookup("#compared-methods").queryAs(MenuButton.class).hide());
        settle();
        clickOn("#adopt-exact");
        settle();
        assertThat(window.plans().plan().get().orElseThrow().algorithm()).isEqualTo("exact");
        assertThat(lookup("#adopt-exact").tryQuery()).isEmpty();
        assertThat(lookup("#recommendation").queryLabeled().getText()).contains("the current plan");
        assertThat(lookup("#progress-chart").query().isVisible()).isFalse();
    }
}
