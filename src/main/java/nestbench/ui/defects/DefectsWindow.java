package nestbench.ui.defects;

import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import nestbench.drawing.captions.Captions;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Stock;
import nestbench.ui.common.Controls;
import nestbench.ui.common.SheetZoom;
import nestbench.ui.common.Windows;
import org.kordamp.ikonli.feather.Feather;

/** A sheet to draw defects on, beside their figures. Escape gives up all that was done in it. */
public final class DefectsWindow extends Stage {
    private final DefectsViewModel model;
    private final DefectList list;

    /** @param keep takes the defects, unless the window is cancelled */
    public DefectsWindow(Window owner, DefectsViewModel model, Consumer<List<Rect>> keep) {
        this.model = model;
        initModality(Modality.WINDOW_MODAL);
        list = new DefectList(model);
        DefectCanvas canvas = new DefectCanvas(model);
        VBox.setVgrow(canvas, Priority.ALWAYS);
        Label hint = styled(
                new Label(
                        tr(
                                "Drag to draw a defect, or to move one. The wheel zooms, and the right button pans. Arrows move the chosen defect, and with Shift resize it.")),
                "text-muted",
                "defect-hint");
        hint.setWrapText(true);
        hint.setMinHeight(Region.USE_PREF_SIZE);
        Label problem = Controls.notice(
                model.state()
                        .map(state -> model.problem()
                                .map(DefectsViewModel.Problem::description)
                                .orElse("")),
                "mistake");
        problem.setId("defect-problem");
        problem.setOnMouseClicked(event -> goToProblem());

        BorderPane root = new BorderPane(
                new VBox(heading(canvas), canvas, hint), null, list, new VBox(problem, footer(keep)), null);
        // A filter, since a list would keep Escape to itself, and a box would undo only its own text.
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        Windows.dress(this, owner, tr("Defects"), root, 980, 600);
        setOnShown(event -> canvas.requestFocus());
    }

    private Node heading(DefectCanvas canvas) {
        Stock stock = model.stock();
        Label place = Controls.label(canvas.pointer(), "text-muted");
        place.setMinWidth(Region.USE_PREF_SIZE);
        return styled(
                new HBox(
                        styled(
                                new Label(Captions.joined(
                                        Captions.name(stock),
                                        stock.material(),
                                        Captions.withUnit(stock.size(), model.unit()))),
                                "pane-title"),
                        Controls.spacer(),
                        place,
                        button(
                                "defects-zoom-out",
                                "",
                                Feather.ZOOM_OUT,
                                tr("Zoom out"),
                                () -> canvas.zoom(1 / SheetZoom.STEP)),
                        button(
                                "defects-zoom-in",
                                "",
                                Feather.ZOOM_IN,
                                tr("Zoom in"),
                                () -> canvas.zoom(SheetZoom.STEP)),
                        button("defects-zoom-fit", "", Feather.MAXIMIZE, tr("Fit the whole sheet"), canvas::fit)),
                "pane-heading");
    }

    private Node footer(Consumer<List<Rect>> keep) {
        Button done = new Button(tr("Keep"));
        done.setId("keep-defects");
        done.setDefaultButton(true);
        done.setOnAction(event -> {
            if (model.problem().isPresent()) {
                goToProblem();
            } else {
                keep.accept(model.defects());
                close();
            }
        });
        Button cancel = new Button(tr("Cancel"));
        cancel.setOnAction(event -> close());
        Stream.of(done, cancel).forEach(button -> button.setMinWidth(Region.USE_PREF_SIZE));
        return styled(
                new HBox(
                        Controls.notice(new SimpleStringProperty(model.quantityNote())),
                        Controls.spacer(),
                        cancel,
                        done),
                "dialog-footer");
    }

    private void goToProblem() {
        model.problem().ifPresent(problem -> {
            model.choose(problem.index());
            list.focus(problem.figure());
        });
    }

    private void keyPressed(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            close();
        } else if (event.getCode() == KeyCode.INSERT && !event.isShiftDown() && !event.isShortcutDown()) {
            list.add();
        } else if (KeyCombination.valueOf("Shortcut+Z").match(event)) {
            model.history().undo();
        } else if (KeyCombination.valueOf(Controls.redoKeys()).match(event)) {
            model.history().redo();
        } else {
            return;
        }
        event.consume();
    }
}
