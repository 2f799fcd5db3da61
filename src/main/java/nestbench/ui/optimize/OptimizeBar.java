package nestbench.ui.optimize;

import static nestbench.words.Words.tr;

import java.util.List;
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

/** The method, the time limit, and Optimize. While a search runs, the last two give way to its progress and Stop. */
public final class OptimizeBar extends HBox {
    /** @param optimize starts the search, once any half-typed cell has been kept */
    public OptimizeBar(OptimizeViewModel model, Runnable optimize) {
        getStyleClass().add("search-bar");
        getStylesheets().add(MethodCard.styleSheet());
        setMinWidth(USE_PREF_SIZE);
        setMaxWidth(USE_PREF_SIZE);
        ChoiceBox<Integer> seconds = Controls.choices(
                OptimizeViewModel.TIME_LIMITS,
                limit -> limit < 60 ? tr("up to {0} s", limit) : tr("up to {0} min", limit / 60));
        seconds.setId("seconds");
        seconds.setAccessibleText(tr("Time limit"));
        seconds.valueProperty().bindBidirectional(model.seconds());

        Button start = Controls.button("optimize", tr("Optimize"), Feather.PLAY, tr("Plan the job (F5)"), optimize);
        start.getStyleClass().setAll("button", "accent", "run-button");
        Button stop = Controls.button(
                "stop", tr("Stop"), Feather.SQUARE, tr("Stop, and keep the best plan so far (Shift+F5)"), model::stop);
        stop.getStyleClass().setAll("button", "danger", "run-button");
        Controls.alignWidths(List.of(start, stop));

        ProgressBar progress = new ProgressBar(0);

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
                        Controls.button(
                                "about-method",
                                "",
                                Feather.INFO,
                                tr("About this method, and its settings"),
                                () -> MethodsWindow.show(getScene().getWindow(), model)),
                        Controls.shownWhen(model.running().not(), seconds),
                        Controls.shownWhen(model.running(), progress),
                        Controls.shownWhen(model.running().not(), start),
                        Controls.shownWhen(model.running(), stop));
    }
}
