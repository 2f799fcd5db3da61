package nestbench.ui.optimize;

import static nestbench.words.Words.tr;

import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import nestbench.ui.common.Controls;
import org.kordamp.ikonli.feather.Feather;

/** The method, the time limit, and Optimize, which gives way to Stop and a progress bar while it runs. */
public final class OptimizeBar extends HBox {
    /** @param optimize starts the search, once any half-typed cell has been kept */
    public OptimizeBar(OptimizeViewModel model, Runnable optimize) {
        getStyleClass().add("optimize-bar");
        ChoiceBox<Integer> seconds = Controls.choices(
                OptimizeViewModel.TIME_LIMITS,
                limit -> limit < 60 ? tr("up to {0} s", limit) : tr("up to {0} min", limit / 60));
        seconds.setId("seconds");
        seconds.setAccessibleText(tr("Time limit"));
        seconds.valueProperty().bindBidirectional(model.seconds());
        seconds.disableProperty().bind(model.running());

        Button start = Controls.button("optimize", tr("Optimize"), Feather.PLAY, tr("Plan the job (F5)"), optimize);
        start.getStyleClass().setAll("button", "accent", "run-button");
        Button stop = Controls.button(
                "stop", tr("Stop"), Feather.SQUARE, tr("Stop, and keep the best plan so far (Shift+F5)"), model::stop);
        stop.getStyleClass().setAll("button", "danger", "run-button");

        ProgressBar progress = new ProgressBar(0);
        progress.visibleProperty().bind(model.running());
        Timeline ticker =
                new Timeline(new KeyFrame(Duration.millis(100), event -> progress.setProgress(model.progress())));
        ticker.setCycleCount(Animation.INDEFINITE);
        model.running().subscribe(running -> {
            progress.setProgress(0);
            if (running) {
                ticker.play();
            } else {
                ticker.stop();
            }
        });
        getChildren()
                .addAll(
                        new MethodChooser(model),
                        seconds,
                        Controls.shownWhen(model.running().not(), start),
                        Controls.shownWhen(model.running(), stop),
                        progress);
    }
}
