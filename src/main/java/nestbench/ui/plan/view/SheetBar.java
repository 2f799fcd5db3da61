package nestbench.ui.plan.view;

import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.shownWhen;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.MachineCaptions;
import nestbench.model.job.Goal;
import nestbench.ui.common.Controls;
import nestbench.ui.common.SheetZoom;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.plan.ShownLayout;
import nestbench.ui.plan.edit.EditMenus;
import nestbench.ui.plan.edit.LayoutCanvas;
import org.kordamp.ikonli.feather.Feather;

/** The line above the sheet: which layout it is, and what can be done to it. */
final class SheetBar extends HBox {
    SheetBar(PlanViewModel model, LayoutCanvas canvas, EditMenus menus) {
        getStyleClass().add("sheet-bar");
        Label heading = caption(model, ShownLayout::heading, "pane-title");
        Label details = caption(
                model,
                shown -> Captions.joined(
                        shown.stock().material(), Captions.name(shown.stock()), MachineCaptions.defects(shown.stock())),
                "text-muted");
        details.setPrefWidth(0);
        details.setMaxWidth(Double.MAX_VALUE);
        setHgrow(details, Priority.ALWAYS);
        MenuButton edit = styled(new MenuButton(tr("Edit")), "flat");
        edit.setId("edit-layout");
        edit.setMinWidth(USE_PREF_SIZE);
        Controls.fillWhenOpened(edit, menus::all);
        getChildren()
                .addAll(
                        heading,
                        details,
                        labelStepper(model),
                        edit,
                        pinButton(model),
                        button("zoom-out", "", Feather.ZOOM_OUT, tr("Zoom out"), () -> canvas.zoom(1 / SheetZoom.STEP)),
                        button("zoom-in", "", Feather.ZOOM_IN, tr("Zoom in"), () -> canvas.zoom(SheetZoom.STEP)),
                        button("zoom-fit", "", Feather.MAXIMIZE, tr("Fit the whole sheet"), canvas::fit));
    }

    private static Button pinButton(PlanViewModel model) {
        Button pin =
                button("pin", tr("Pin"), Feather.LOCK, tr("Keep this layout when optimizing again"), model::togglePin);
        pin.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> model.chosen()
                                        .get()
                                        .filter(shown -> model.isPinned(shown.layout()))
                                        .isPresent()
                                ? tr("Unpin")
                                : tr("Pin"),
                        model.chosen(),
                        model.pinned()));
        return shownWhen(
                model.chosen()
                        .map(chosen -> chosen.filter(shown -> !shown.isEmptySheet()
                                        && shown.plan().job().goal() == Goal.ORDER)
                                .isPresent()),
                pin);
    }

    /** Only for a pattern whose sheets differ in their labels. */
    private static Node labelStepper(PlanViewModel model) {
        Label which = caption(
                model,
                shown -> tr(
                        "Labels of layout {0}: {1}",
                        shown.labelled() + 1, counted(shown.layout().count(), "{0} sheet", "{0} sheets")),
                "text-muted");
        which.setId("labels-of");
        which.setMinWidth(USE_PREF_SIZE);
        return shownWhen(
                model.chosen()
                        .map(shown -> shown.filter(one -> one.run().layouts().size() > 1)
                                .isPresent()),
                styled(
                        new HBox(
                                button(
                                        "earlier-labels",
                                        "",
                                        Feather.CHEVRON_LEFT,
                                        tr("The labels of the sheets before"),
                                        () -> model.stepLabels(-1)),
                                which,
                                button(
                                        "next-labels",
                                        "",
                                        Feather.CHEVRON_RIGHT,
                                        tr("The labels of the next sheets"),
                                        () -> model.stepLabels(1))),
                        "label-stepper"));
    }

    private static Label caption(PlanViewModel model, Function<ShownLayout, String> words, String styleClass) {
        Label label =
                Controls.label(model.chosen().map(shown -> shown.map(words).orElse("")), styleClass);
        // A narrow pane cuts it short.
        label.setTooltip(new Tooltip());
        label.getTooltip().textProperty().bind(label.textProperty());
        return label;
    }
}
