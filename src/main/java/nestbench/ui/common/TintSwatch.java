package nestbench.ui.common;

import javafx.scene.canvas.Canvas;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;

/** A square of a tint for a list or legend, which looks as that tint does on a drawing in either theme. */
public final class TintSwatch extends Canvas {
    public TintSwatch(Colour tint, double side) {
        super(side, side);
        CanvasSurface surface = new CanvasSurface(this);
        Box box = surface.clear().inset(0.5);
        surface.fill(box, tint);
        surface.outline(box, Colour.FAINT_INK, 1);
    }
}
