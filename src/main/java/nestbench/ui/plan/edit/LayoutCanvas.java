package nestbench.ui.plan.edit;

import static nestbench.words.Words.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import nestbench.drawing.layout.Annotations;
import nestbench.drawing.layout.ItemMarks;
import nestbench.drawing.layout.Viewport;
import nestbench.drawing.surface.Box;
import nestbench.model.plan.Layout;
import nestbench.service.edit.DropOutcome;
import nestbench.ui.common.CanvasSurface;
import nestbench.ui.common.SheetZoom;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.plan.ShownLayout;

/** One layout, drawn large, or what it would become. The wheel zooms about the pointer. */
public final class LayoutCanvas extends Region {
    private static final double PADDING = 3;

    private final Canvas canvas = new Canvas();
    private final CanvasSurface surface = new CanvasSurface(canvas);
    private final PlanViewModel plans;
    private final EditViewModel edits;
    private final EditMarks marks;
    private final SheetZoom zoom = new SheetZoom();
    private List<Object> painted = List.of();

    public LayoutCanvas(PlanViewModel plans, EditViewModel edits) {
        this.plans = plans;
        this.edits = edits;
        marks = new EditMarks(edits);
        setId("canvas");
        setAccessibleText(tr("Drawing of the layout"));
        setFocusTraversable(true);
        getStyleClass().add("paper");
        canvas.setManaged(false);
        getChildren().addAll(canvas, marks);
        plans.chosen().subscribe((before, now) -> {
            if (!before.map(shown -> List.of(shown.index(), shown.stock()))
                    .equals(now.map(shown -> List.of(shown.index(), shown.stock())))) {
                zoom.fit();
            }
        });
        Stream.<ObservableValue<?>>of(
                        plans.chosen(), plans.litItems(), edits.selection(), edits.carry(), edits.refusal())
                .forEach(value -> value.addListener((property, before, now) -> requestLayout()));
        setOnScroll(event -> zoom(Math.pow(SheetZoom.STEP, event.getDeltaY() / 40), event.getX(), event.getY()));
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    }

    /** Where the sheet lies on it; nothing while the plan has no layout. */
    public Optional<Viewport> view() {
        return plans.chosen().get().map(shown -> zoom.view(fitted(shown)));
    }

    public void zoom(double factor) {
        zoom(factor, getWidth() / 2, getHeight() / 2);
    }

    public void fit() {
        zoom.fit();
        requestLayout();
    }

    void pan(double byX, double byY) {
        plans.chosen().get().ifPresent(shown -> zoom.pan(shown.stock().size(), this, byX, byY));
        requestLayout();
    }

    /** Drawing here, once a frame at most, keeps a fast wheel from queueing up repaints. */
    @Override
    protected void layoutChildren() {
        ShownLayout shown = plans.chosen().get().orElse(null);
        Viewport view = view().orElse(null);
        Layout preview = edits.carry().get().map(MovingParts::drop).orElse(null) instanceof DropOutcome.Allowed allowed
                ? allowed.layout()
                : null;
        List<Object> wanted =
                Arrays.asList(shown, view, preview, plans.litItems().get(), getWidth(), getHeight());
        if (!wanted.equals(painted)) {
            painted = wanted;
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            Box whole = surface.clear();
            if (shown != null && view != null) {
                Layout layout = preview == null ? shown.layout() : preview;
                shown.painter()
                        .paint(
                                surface,
                                layout,
                                preview == null ? plans.annotations().get() : Annotations.NONE,
                                view,
                                whole);
                ItemMarks.lightItems(
                        surface, layout, preview == null ? plans.litItems().get() : Set.of(), view, 2);
                shown.painter().ringDefects(surface, layout, view);
            }
        }
        marks.show(view, getWidth(), getHeight());
    }

    private void zoom(double factor, double aboutX, double aboutY) {
        plans.chosen().get().ifPresent(shown -> zoom.zoom(fitted(shown), factor, aboutX, aboutY));
        requestLayout();
    }

    private Viewport fitted(ShownLayout layout) {
        return Viewport.fitting(
                layout.stock().size(),
                layout.painter().roomForSheet(new Box(0, 0, getWidth(), getHeight()).inset(PADDING)));
    }
}
