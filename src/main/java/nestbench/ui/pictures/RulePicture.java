package nestbench.ui.pictures;

import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.ui.common.CanvasSurface;

/** A small picture beside a rule or a method. */
public final class RulePicture extends Canvas {
    private static final double WIDTH = 104;
    private static final double HEIGHT = 62;
    private static final double MARGIN = 4;

    private final CanvasSurface surface = new CanvasSurface(this);

    public RulePicture() {
        this(1);
    }

    public RulePicture(double scale) {
        super(Math.rint(scale * WIDTH), Math.rint(scale * HEIGHT));
    }

    public void show(Consumer<Sketch> drawing) {
        Box whole = surface.clear();
        surface.fill(whole, Colour.PAPER);
        drawing.accept(new Sketch(surface, whole.inset(MARGIN), false));
    }
}
