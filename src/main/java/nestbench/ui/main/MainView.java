package nestbench.ui.main;

import static java.util.Objects.requireNonNull;
import static nestbench.ui.common.Controls.shownWhen;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import nestbench.io.cutlist.choices.Target;
import nestbench.ui.common.Controls;
import nestbench.ui.common.Fonts;
import nestbench.ui.importing.ImportWindow;
import nestbench.ui.library.NewEntryWindow;
import nestbench.words.Words;

/** The window: commands on top, and below them the page of one step. */
public final class MainView {
    private static final double USUAL_WIDTH = 1400;
    private static final double USUAL_HEIGHT = 880;

    private static final double TITLE_BAR = 24;

    private static final double LEAST_WIDTH = 1100;
    private static final double LEAST_HEIGHT = 600;

    private final MainViewModel model;
    private final Stage stage;

    private final OtherWindows windows;
    private Pages pages;

    public MainView(MainViewModel model, Stage stage) {
        this.model = model;
        this.stage = stage;
        windows = new OtherWindows(model, stage);
        pages = new Pages(model, windows);
    }

    public void show() {
        model.settings()
                .dark()
                .subscribe(dark -> Application.setUserAgentStylesheet(
                        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
        SettingsViewModel.WindowLayout layout = model.settings().layout();
        setStageSize(layout);
        setScene();
        // Views take their words when they are built, so a new language needs new views. The view models, and all work,
        // stay.
        model.settings().language().addListener((property, before, now) -> {
            pages = new Pages(model, windows);
            setScene();
        });
        model.document().whenReplaced(opened -> pages.focusItems());
        model.shop().jobLibrary().whenAdding(entry -> new NewEntryWindow(stage, entry).show());
        Image icon = new Image(resource("icon.png"), 64, 64, true, true, true);
        icon.progressProperty().subscribe(done -> {
            if (done.doubleValue() == 1) {
                stage.getIcons().setAll(icon);
            }
        });
        ImportWindow.showWhenNeeded(stage, model.importer());
        stage.setOnCloseRequest(this::closeRequested);
        showAt(layout);
        pages.focusItems();
    }

    private void setScene() {
        Runnable quit = () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));

        VBox top = new VBox(
                new CommandBar(model, pages, windows, quit),
                recoveryOffer(),
                Controls.notice(model.warnings(), "banner"),
                Controls.notice(model.optimizer().refusal(), "banner"));

        BorderPane root = new BorderPane(pages, top, null, statusBar(), null);
        root.setStyle(Fonts.styleFor(Words.language()));

        Scene old = stage.getScene();
        // Without a size, everything would be laid out twice: at the size that it prefers, and at the window's.
        Scene scene = old == null
                ? new Scene(root, stage.getWidth(), stage.getHeight())
                : new Scene(root, old.getWidth(), old.getHeight());
        scene.getStylesheets().add(resource("window.css"));
        acceptDroppedFiles(scene);
        if (old != null) {
            // Left in a scene that has no window, the old views would be styled again without the theme.
            old.setRoot(new Group());
        }
        stage.setScene(scene);
        stage.titleProperty().bind(model.document().title());
    }

    private Node statusBar() {
        ProgressBar progress = new ProgressBar();
        progress.progressProperty().bind(model.exporter().progress());
        Button cancel = styled(new Button(tr("Cancel")), "small");
        cancel.setOnAction(event -> model.exporter().cancel());
        return styled(
                new HBox(
                        Controls.label(pages.hint()
                                .flatMap(hint -> hint.isEmpty() ? model.status() : new SimpleStringProperty(hint))),
                        Controls.spacer(),
                        shownWhen(model.exporter().isWriting(), styled(new HBox(progress, cancel), "rule-row"))),
                "status-bar");
    }

    private Node recoveryOffer() {
        Button recover = styled(new Button(tr("Recover")), "accent", "small");
        recover.setId("recover");
        recover.setOnAction(event -> model.recoveryOffer().recover());
        Button discard = styled(new Button(tr("Discard")), "small");
        discard.setOnAction(event -> model.recoveryOffer().discard());
        return shownWhen(
                model.recoveryOffer().canRecover(),
                styled(new HBox(new Label(tr("Nestbench was closed with unsaved work.")), recover, discard), "banner"));
    }

    private void acceptDroppedFiles(Scene scene) {
        scene.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        scene.setOnDragDropped(event -> {
            event.setDropCompleted(event.getDragboard().hasFiles());
            Target target = pages.order().targetAt(event.getPickResult().getIntersectedNode());
            // Opening may ask a question, and no dialog can be shown until the drop has ended.
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> Platform.runLater(() -> {
                        pages.order().finishEditing();
                        model.open(file.toPath(), target);
                    }));
        });
    }

    private static String resource(String name) {
        return requireNonNull(MainView.class.getResource("/nestbench/" + name)).toExternalForm();
    }

    private void closeRequested(WindowEvent event) {
        pages.order().finishEditing();
        if (model.close()) {
            SettingsViewModel.WindowLayout before = model.settings().layout();
            model.settings()
                    .remember(new SettingsViewModel.WindowLayout(
                            stage.isMaximized() ? before.width() : stage.getWidth(),
                            stage.isMaximized() ? before.height() : stage.getHeight(),
                            stage.isMaximized()));
        } else {
            event.consume();
        }
    }

    /** Under some X window managers JavaFX opens a window at its least size, so that is held at the wanted size for a moment. */
    private void setStageSize(SettingsViewModel.WindowLayout layout) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(layout.width() >= LEAST_WIDTH ? layout.width() : USUAL_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(
                layout.height() >= LEAST_HEIGHT ? layout.height() : USUAL_HEIGHT, screen.getHeight() - TITLE_BAR));
        stage.setWidth(stage.getMinWidth());
        stage.setHeight(stage.getMinHeight());
    }

    private void showAt(SettingsViewModel.WindowLayout layout) {
        stage.show();
        stage.setMaximized(layout.maximized());

        PauseTransition settling = new PauseTransition(Duration.seconds(0.6));
        settling.setOnFinished(event -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, stage.getMinWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, stage.getMinHeight()));
        });
        settling.play();
    }
}
