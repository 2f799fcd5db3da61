package nestbench.drawing.layout;

import java.util.List;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Stock;

/** Marks a stock's defects by shape as well as in red. A large one is crossed out, and one too small for that is ringed. */
final class DefectPainter {
    private static final Colour INK = Colour.of(0xb00020);
    private static final Colour TINT = Colour.of(0xffd9dc);
    private static final double LEAST_DOT = 2;
    private static final double PEN = 0.9;
    private static final int SIDES_OF_A_RING = 16;

    private final Surface surface;
    private final List<Box> boxes;
    private final double radius;

    DefectPainter(Surface surface, Stock stock, Viewport view, double textSize) {
        this.surface = surface;
        Size size = stock.size();
        boxes = stock.defectsWithin(new Rect(0, 0, size.length(), size.width())).stream()
                .map(view::box)
                .toList();
        // On a thumbnail a ring of full size would hide the layout.
        radius = Math.max(LEAST_DOT + 0.5, Math.min(0.6 * textSize, view.scale() * size.length() / 50));
    }

    void crossLargeOnes() {
        for (Box box : boxes) {
            if (isLarge(box)) {
                surface.fill(box, TINT);
                surface.line(box.x(), box.y(), box.right(), box.bottom(), INK, PEN);
                surface.line(box.x(), box.bottom(), box.right(), box.y(), INK, PEN);
                surface.outline(box, INK, PEN);
            }
        }
    }

    /** The pale edge keeps a ring in sight on a dark tag, and among the hatching. */
    void ringSmallOnes() {
        List<Box> small = boxes.stream().filter(box -> !isLarge(box)).toList();
        small.forEach(box -> ring(box, Colour.PAPER, 2 * PEN));
        for (Box box : small) {
            double wider = Math.max(0, LEAST_DOT - box.width()) / 2;
            double taller = Math.max(0, LEAST_DOT - box.height()) / 2;
            surface.fill(box.inset(-wider, -taller, -wider, -taller), INK);
            ring(box, INK, PEN);
        }
    }

    private boolean isLarge(Box box) {
        return Math.min(box.width(), box.height()) >= 1.2 * radius;
    }

    /** Of lines, since a surface's discs are filled and would hide the corners of parts. */
    private void ring(Box around, Colour colour, double thickness) {
        double step = 2 * Math.PI / SIDES_OF_A_RING;
        for (int side = 0; side < SIDES_OF_A_RING; side++) {
            surface.line(
                    around.centreX() + radius * Math.cos(side * step),
                    around.centreY() + radius * Math.sin(side * step),
                    around.centreX() + radius * Math.cos((side + 1.1) * step),
                    around.centreY() + radius * Math.sin((side + 1.1) * step),
                    colour,
                    thickness);
        }
    }
}
