package nestbench.ui.common;

import javafx.scene.layout.Region;
import nestbench.drawing.layout.Viewport;
import nestbench.drawing.surface.Box;
import nestbench.model.geometry.Size;
import org.jspecify.annotations.Nullable;

/** How far a sheet is magnified on a canvas, and where it has been dragged to. */
public final class SheetZoom {
    public static final double STEP = 1.25;

    private static final double MOST = 400;

    /** Null while the sheet is fitted to the canvas, which it then stays as the window is resized. */
    private @Nullable Viewport zoomed;

    public boolean isFitted() {
        return zoomed == null;
    }

    public Viewport view(Viewport fitted) {
        return zoomed == null ? fitted : zoomed;
    }

    public void fit() {
        zoomed = null;
    }

    public void zoom(Viewport fitted, double factor, double aboutX, double aboutY) {
        Viewport now = view(fitted);
        Viewport next = now.zoomed(Math.min(factor, MOST * fitted.scale() / now.scale()), aboutX, aboutY);
        zoomed = next.scale() > fitted.scale() * 1.001 ? next : null;
    }

    /** The sheet always covers the middle of the canvas, so it cannot be dragged out of sight. */
    public void pan(Size size, Region canvas, double byX, double byY) {
        if (zoomed != null) {
            Box sheet = zoomed.box(size);
            double middleX = canvas.getWidth() / 2;
            double middleY = canvas.getHeight() / 2;
            zoomed = zoomed.panned(
                    Math.max(middleX - sheet.right(), Math.min(middleX - sheet.x(), byX)),
                    Math.max(middleY - sheet.bottom(), Math.min(middleY - sheet.y(), byY)));
        }
    }
}
