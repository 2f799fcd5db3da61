package nestbench.ui.main;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerLight;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import nestbench.ui.common.Controls;
import nestbench.ui.order.OrderView;
import nestbench.ui.plan.PlanView;
import org.controlsfx.control.StatusBar;

/** The window: commands on top, the order at the left, the plan at the right. */
public final class MainView {
    private static final double USUAL_WIDTH = 1400;
    private static final double USUAL_HEIGHT = 880;
    private static final double LEAST_WIDTH = 1100;
    private static final double LEAST_HEIGHT = 600;

    private final MainViewModel model;

    public MainView(MainViewModel model) {
        this.model = model;
    }

    public void showOn(Stage stage) {
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        OrderView order = new OrderView(model.order());
        SplitPane panes = new SplitPane(order, new PlanView(model.plans()));
        panes.setDividerPositions(0.41);
        SplitPane.setResizableWithParent(order, false);
        Runnable quit = () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        VBox top = new VBox(
                new CommandBars(model, order::finishEditing, quit),
                Controls.notice(model.warnings(), "file-warning"),
                Controls.notice(model.optimizer().refusal(), "method-warning"));
        StatusBar status = new StatusBar();
        status.textProperty().bind(model.status());

        Scene scene = new Scene(new BorderPane(panes, top, null, status, null));
        scene.getStylesheets()
                .add(requireNonNull(MainView.class.getResource("/nestbench/window.css"))
                        .toExternalForm());
        stage.setScene(scene);

        stage.titleProperty().bind(model.document().title());
        stage.setOnCloseRequest(event -> {
            order.finishEditing();
            if (!model.close()) {
                event.consume();
            }
        });
        showAtUsualSize(stage);
        model.document().whenReplaced(opened -> order.focusItems());
        order.focusItems();
    }

    /** Under some X window managers JavaFX opens a window at its least size, so that is held at the usual size for a moment. */
    private static void showAtUsualSize(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(USUAL_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(USUAL_HEIGHT, screen.getHeight()));
        stage.setWidth(stage.getMinWidth());
        stage.setHeight(stage.getMinHeight());
        stage.show();
        PauseTransition settling = new PauseTransition(Duration.seconds(1));
        settling.setOnFinished(event -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, stage.getMinWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, stage.getMinHeight()));
        });
        settling.play();
    }
}
