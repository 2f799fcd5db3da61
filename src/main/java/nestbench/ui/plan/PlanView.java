package nestbench.ui.plan;

import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import nestbench.drawing.Captions;
import nestbench.drawing.MachineCaptions;
import nestbench.drawing.Tinting;
import nestbench.model.Goal;
import nestbench.model.Numbers;
import nestbench.ui.common.Controls;
import nestbench.ui.common.SheetZoom;
import nestbench.ui.plan.PlanViewModel.Shown;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A plan: its summary, one layout drawn large, a slider through its cuts, and thumbnails of all the layouts. */
public final class PlanView extends VBox {
    public PlanView(PlanViewModel model, Node costs) {
        LayoutCanvas canvas = new LayoutCanvas(model);
        ObservableValue<Boolean> hasRacks =
                model.annotations().map(notes -> !notes.onRacks().isEmpty());
        ToggleButton listed = comingOffSwitch();
        VBox captions = new VBox(
                caption(model, shown -> Captions.heading(shown.run(), shown.stock()), "pane-title"),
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
                        Controls.shownWhen(
                                model.plan()
                                        .map(plan -> plan.filter(shown ->
                                                        shown.job().orders().size() > 1)
                                                .isPresent()),
                                tintSwitch(model)),
                        Controls.shownWhen(hasRacks, listed),
                        pinButton(model),
                        button("zoom-out", "", Feather.ZOOM_OUT, tr("Zoom out"), () -> canvas.zoom(1 / SheetZoom.STEP)),
                        button("zoom-in", "", Feather.ZOOM_IN, tr("Zoom in"), () -> canvas.zoom(SheetZoom.STEP)),
                        button("zoom-fit", "", Feather.MAXIMIZE, tr("Fit the whole sheet"), canvas::fit)),
                "pane-heading");
        HBox drawing = new HBox(
                canvas,
                Controls.shownWhen(
                        hasRacks.flatMap(racks -> listed.selectedProperty().map(wanted -> racks && wanted)),
                        new ComingOffList(model)),
                costs);
        HBox.setHgrow(canvas, Priority.ALWAYS);
        VBox.setVgrow(drawing, Priority.ALWAYS);
        Label cut = Controls.label(Bindings.createStringBinding(model::describeCut, model.chosen(), model.cutsDone()));
        cut.setMinWidth(USE_PREF_SIZE);
        ObservableValue<String> hint = Bindings.createStringBinding(
                () -> canvas.hovered().get().isEmpty()
                        ? model.chosen()
                                .get()
                                .map(shown -> Captions.joined(
                                        Captions.legend(shown.layout()),
                                        MachineCaptions.rackLegend(shown.plan().job())))
                                .orElse("")
                        : canvas.hovered().get(),
                canvas.hovered(),
                model.chosen());
        HBox footer = styled(
                new HBox(
                        cutSlider(model),
                        cut,
                        labelStepper(model),
                        Controls.spacer(),
                        Controls.label(hint, "text-muted")),
                "canvas-footer");
        getChildren().addAll(new SummaryView(model), heading, drawing, footer, new LayoutList(model));
    }

    private static ToggleButton comingOffSwitch() {
        ToggleButton listed = styled(new ToggleButton("", new FontIcon(Feather.LIST)), "flat");
        listed.setId("show-coming-off");
        listed.setAccessibleText(tr("Order of coming off"));
        listed.setTooltip(new Tooltip(listed.getAccessibleText()));
        listed.setSelected(true);
        return listed;
    }

    private static CheckBox tintSwitch(PlanViewModel model) {
        CheckBox byOrder = new CheckBox(tr("Colour by order"));
        byOrder.setId("colour-by-order");
        byOrder.setSelected(model.tinting().get() == Tinting.ORDER);
        byOrder.setOnAction(event -> model.tinting().set(byOrder.isSelected() ? Tinting.ORDER : Tinting.ITEM));
        return byOrder;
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
        return Controls.shownWhen(
                model.plan()
                        .map(plan -> plan.filter(shown -> shown.job().goal() == Goal.ORDER)
                                .isPresent()),
                pin);
    }

    /** Only for a pattern whose sheets differ in their labels. */
    private static Node labelStepper(PlanViewModel model) {
        Label which = caption(
                model,
                shown -> tr(
                        "Labels of layout {0}: {1}",
                        shown.labelled() + 1, Numbers.counted(shown.layout().count(), "sheet")),
                "text-muted");
        which.setId("labels-of");
        which.setMinWidth(USE_PREF_SIZE);
        return Controls.shownWhen(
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
                        "rule-row",
                        "label-stepper"));
    }

    private static Slider cutSlider(PlanViewModel model) {
        Slider slider = styled(new Slider(0, 1, 0), "small");
        slider.setId("cuts");
        slider.setAccessibleText(tr("Step through the cuts"));
        slider.setTooltip(new Tooltip(slider.getAccessibleText()));
        slider.setBlockIncrement(1);
        slider.setMinWidth(160);
        slider.maxProperty()
                .bind(model.chosen()
                        .map(shown ->
                                shown.map(one -> one.layout().cuts().size()).orElse(0)));
        slider.valueProperty()
                .addListener((property, before, now) -> model.cutsDone().set((int) Math.round(now.doubleValue())));
        model.cutsDone().addListener((property, before, now) -> slider.setValue(now.doubleValue()));
        return slider;
    }

    private static Label caption(PlanViewModel model, Function<Shown, String> words, String styleClass) {
        Label label =
                Controls.label(model.chosen().map(shown -> shown.map(words).orElse("")), styleClass);
        // A narrow pane cuts it short.
        label.setTooltip(new Tooltip());
        label.getTooltip().textProperty().bind(label.textProperty());
        return label;
    }
}
