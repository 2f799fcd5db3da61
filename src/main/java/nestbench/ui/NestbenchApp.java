package nestbench.ui;

import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import nestbench.io.OperatingSystem;
import nestbench.io.UserFolder;
import nestbench.io.cutlist.choices.Target;
import nestbench.service.solve.WarmUp;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Fonts;
import nestbench.ui.common.FxDialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.main.MainView;
import nestbench.ui.main.MainViewModel;

/** Wires the window to real threads and real dialogs. */
public final class NestbenchApp extends Application {
    private static final long SECONDS_TO_FINISH_WRITING = 60;

    private final ExecutorService workers = Executors.newCachedThreadPool();

    @Override
    public void start(Stage stage) {
        Fonts.addChineseFallback();
        UserFolder folder = UserFolder.standard();
        Dialogs dialogs = new FxDialogs(stage, folder);
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, error) -> Platform.runLater(() -> dialogs.showFailure(error)));
        MainViewModel model = new MainViewModel(dialogs, new Tasks(workers, Platform::runLater), folder);
        new MainView(model, stage).show();
        WarmUp.start(new Idleness(stage)::isIdle);
        getParameters().getRaw().stream().findFirst().map(Path::of).ifPresent(file -> model.open(file, Target.ITEMS));
        if (OperatingSystem.current() == OperatingSystem.MAC) {
            OpenedFiles.sendTo(file -> model.open(file, Target.ITEMS));
        }
    }

    /** An export that is under way is allowed to finish. */
    @Override
    public void stop() throws InterruptedException {
        workers.shutdown();
        workers.awaitTermination(SECONDS_TO_FINISH_WRITING, TimeUnit.SECONDS);
    }
}
