package nestbench.ui.main;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.stage.Stage;
import nestbench.io.UserFolder;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.common.Tasks;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

/** Opens the whole window for each test, as on a first start. */
abstract class WholeWindow extends ApplicationTest {
    @TempDir
    Path folder;

    final ScriptedDialogs dialogs = new ScriptedDialogs();
    MainViewModel model;

    /** Does the background work; usually at once, so that a test need not wait for it. */
    Executor workers() {
        return Runnable::run;
    }

    @Override
    public void start(Stage stage) {
        model = new MainViewModel(
                dialogs, new Tasks(workers(), Platform::runLater), new UserFolder(folder.resolve("home")));
        new MainView(model, stage).show();
    }
}
