package nestbench.ui.plan;

import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.styled;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import nestbench.drawing.Captions;
import nestbench.ui.common.Controls;
import nestbench.ui.plan.PlanViewModel.Shown;
import org.kordamp.ikonli.feather.Feather;

/** The right of the window: the summary, one layout drawn large, and thumbnails of them all. */
public final class PlanView extends StackPane {
    public PlanView(PlanViewModel model) {
        LayoutCanvas canvas = new LayoutCanvas(model.chosen());
        VBox captions = new VBox(
                caption(model, shown -> Captions.heading(shown.plan(), shown.index(), shown.stock()), "pane-title"),
                caption(
                        model,
                        shown -> Captions.details(
                                shown.layout(),
                                shown.stock(),
                                shown.plan().job().unit()),
                        "text-muted"));
        HBox heading = styled(
                new HBox(
                        captions,
                        Controls.spacer(),
                        button(
                                "zoom-out",
                                "",
                                Feather.ZOOM_OUT,
                                "Zoom out",
                                () -> canvas.zoom(1 / LayoutCanvas.ZOOM_STEP)),
                        button(
                                "zoom-in",
                                "",
                                Feather.ZOOM_IN,
                                "Zoom in; or turn the wheel, and drag to pan",
                                () -> canvas.zoom(LayoutCanvas.ZOOM_STEP)),
                        button("zoom-fit", "", Feather.MAXIMIZE, "Fit the whole sheet", canvas::fit)),
                "pane-heading");
        VBox.setVgrow(canvas, Priority.ALWAYS);
        VBox content = new VBox(
                new SummaryView(model),
                heading,
                canvas,
                Controls.notice(
                        model.chosen()
                                .map(shown -> shown.map(Shown::layout)
                                        .map(Captions::legend)
                                        .orElse("")),
                        "legend"),
                new LayoutList(model));

        VBox invitation = styled(
                new VBox(
                        styled(new Label("No plan yet"), "title-3"),
                        styled(
                                new Label(
                                        "Enter the items and a sheet size, then click Optimize.\nOr choose one of the Samples."),
                                "text-muted")),
                "invitation");
        getChildren()
                .addAll(
                        Controls.shownWhen(model.plan().map(Optional::isEmpty), invitation),
                        Controls.shownWhen(model.plan().map(Optional::isPresent), content));
        setMinWidth(360);
    }

    private static Label caption(PlanViewModel model, Function<Shown, String> words, String styleClass) {
        return Controls.label(model.chosen().map(shown -> shown.map(words).orElse("")), styleClass);
    }
}
