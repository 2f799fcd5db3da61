package nestbench.ui.saw;

import static java.util.Objects.requireNonNull;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;
import static nestbench.words.Words.trAs;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.layout.StepPainter;
import nestbench.ui.common.Controls;
import nestbench.ui.common.Windows;
import nestbench.ui.saw.SawViewModel.State;
import nestbench.words.LocalNumbers;

/** Fills the screen at the saw: the sheets at the left, the piece in hand in the middle, and what to do with it at the right. */
public final class SawWindow extends Stage {
    /** The screen on which text has its usual size. */
    private static final double USUAL_WIDTH = 1366;

    private static final double USUAL_HEIGHT = 768;

    private final SawViewModel model;
    private final BorderPane root = styled(new BorderPane(), "saw");
    private final DoubleExpression textSize = Bindings.createDoubleBinding(
            () -> Math.max(
                    11,
                    Math.floor(SawViewModel.TEXT_SIZE
                                    * Math.min(root.getWidth() / USUAL_WIDTH, root.getHeight() / USUAL_HEIGHT)
                            + 0.2)),
            root.widthProperty(),
            root.heightProperty());

    /** A key that is held down acts once, or it would tick off sheet after sheet. */
    private final Set<KeyCode> held = EnumSet.noneOf(KeyCode.class);

    public SawWindow(Window owner, SawViewModel model) {
        this.model = model;
        root.setTop(new VBox(
                header(),
                Controls.notice(model.problem(), "mistake"),
                Controls.notice(shown(state -> model.outOfTurn()), "banner"),
                finished()));
        root.setLeft(sheets());
        root.setCenter(
                new StepCanvas("saw-drawing", tr("The piece in hand"), model, textSize, StepPainter::paintPiece));
        root.setRight(new StepPane(model, textSize));
        root.setBottom(footer());
        root.getStylesheets()
                .add(requireNonNull(SawWindow.class.getResource("/nestbench/saw.css"))
                        .toExternalForm());
        Windows.dress(this, owner, tr("At the saw"), new StackPane(root), owner.getWidth(), owner.getHeight());
        root.setMinSize(0, 0);
        textSize.subscribe(size -> root.setStyle("-fx-font-size: " + size + "px"));
        addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        addEventFilter(KeyEvent.KEY_RELEASED, event -> held.remove(event.getCode()));
        focusedProperty().subscribe(focused -> held.clear());
        setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        setFullScreenExitHint("");
        setFullScreen(true);
    }

    private Node header() {
        Label heading = Controls.label(shown(state -> model.heading(state.book())), "piece");
        heading.setId("saw-heading");
        VBox titles = new VBox(
                heading,
                Controls.label(
                        shown(state -> Captions.joined(
                                state.book().stock().material(),
                                Captions.name(state.book().stock()),
                                Captions.title(model.job()))),
                        "detail"));
        titles.setMinWidth(0);
        HBox.setHgrow(titles, Priority.ALWAYS);
        Label count = Controls.label(
                shown(state -> tr(
                        "{0} of {1} cut",
                        LocalNumbers.grouped(state.sheetsCut()), counted(model.sheets(), "{0} sheet", "{0} sheets"))),
                "name");
        count.setId("saw-progress");
        count.setMinWidth(Region.USE_PREF_SIZE);
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(shown(state -> (double) state.sheetsCut() / model.sheets()));
        return styled(
                new HBox(
                        titles,
                        styled(new VBox(count, bar), "progress"),
                        button("saw-close", shown(state -> tr("Close")), "Esc", this::close)),
                "row",
                "header");
    }

    private Node finished() {
        Node banner = styled(
                new HBox(
                        styled(new Label(tr("Every sheet is cut.")), "name"),
                        Controls.spacer(),
                        button(
                                "saw-again",
                                shown(state -> tr("Clear the ticks and start again")),
                                "",
                                model::startAgain)),
                "row",
                "finished");
        return Controls.shownWhen(shown(state -> model.isAllCut()), banner);
    }

    private Node sheets() {
        BookList books = new BookList(model);
        VBox.setVgrow(books, Priority.ALWAYS);
        return styled(
                new VBox(
                        styled(
                                new StepCanvas(
                                        "saw-sheet",
                                        tr("Where the piece lies on the sheet"),
                                        model,
                                        textSize,
                                        StepPainter::paintSheet),
                                "whole-sheet"),
                        books),
                "sheets");
    }

    private Node footer() {
        Button next = styled(
                button(
                        "saw-next",
                        shown(state -> !state.isLastStep()
                                ? tr("Next")
                                : state.cut() ? tr("Next sheet") : tr("Done: tick it off")),
                        trAs("the key", "Space"),
                        model::next),
                "accent",
                "wide");
        next.disableProperty().bind(shown(state -> state.isLastStep() && model.isAllCut()));
        Label step = Controls.label(
                shown(state ->
                        state.step() == 0 ? tr("Loading") : tr("Step {0} of {1}", state.step(), state.lastStep())),
                "piece");
        step.setId("saw-step");
        Button tick = button(
                "saw-tick",
                shown(state -> state.cut() ? tr("Take the tick away") : tr("Tick off")),
                "T",
                model::toggleTick);
        return styled(
                new HBox(
                        styled(tick, "tick"),
                        styled(button("saw-back", shown(state -> tr("Back")), "←", model::back), "back"),
                        Controls.spacer(),
                        step,
                        Controls.spacer(),
                        next),
                "row",
                "footer");
    }

    /** It takes no focus, so that each key always does the same. */
    private static Button button(String id, ObservableValue<String> text, String key, Runnable action) {
        Button button = Controls.textButton(id, "", action);
        button.textProperty().bind(text);
        button.setGraphic(key.isEmpty() ? null : styled(new Label(key), "key"));
        button.setFocusTraversable(false);
        return button;
    }

    private <T> ObservableValue<T> shown(Function<State, T> part) {
        return model.state().map(part);
    }

    /** Pedals and hand-held clickers mostly send Enter, or Page Down and Page Up. */
    private void keyPressed(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        event.consume();
        boolean fresh = held.add(event.getCode());
        switch (event.getCode()) {
            case SPACE, ENTER, RIGHT, PAGE_DOWN -> once(fresh, model::next);
            case LEFT, BACK_SPACE, PAGE_UP -> once(fresh, model::back);
            case T -> once(fresh, model::toggleTick);
            case UP -> model.choose(model.state().get().bookIndex() - 1);
            case DOWN -> model.choose(model.state().get().bookIndex() + 1);
            case ESCAPE -> close();
            default -> {}
        }
    }

    private static void once(boolean fresh, Runnable action) {
        if (fresh) {
            action.run();
        }
    }
}
