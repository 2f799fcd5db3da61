package nestbench.ui.saw;

import javafx.beans.binding.DoubleExpression;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import nestbench.drawing.layout.StepPainter;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Surface;
import nestbench.ui.common.CanvasSurface;

/** A drawing of the present step, which fills the room that it is given. */
final class StepCanvas extends Region {
    @FunctionalInterface
    interface Painting {
        void paint(StepPainter painter, Surface surface, int step, Box room, double textSize);
    }

    private final Canvas canvas = new Canvas();
    private final CanvasSurface surface = new CanvasSurface(canvas);
    private final SawViewModel model;
    private final DoubleExpression textSize;
    private final Painting painting;

    StepCanvas(String id, String description, SawViewModel model, DoubleExpression textSize, Painting painting) {
        this.model = model;
        this.textSize = textSize;
        this.painting = painting;
        setId(id);
        setAccessibleText(description);
        canvas.setManaged(false);
        getChildren().add(canvas);
        model.state().subscribe(state -> requestLayout());
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        SawViewModel.State state = model.state().get();
        painting.paint(state.painter(), surface, state.step(), surface.clear(), textSize.get());
    }
}
