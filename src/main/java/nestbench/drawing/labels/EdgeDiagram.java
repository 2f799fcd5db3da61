package nestbench.drawing.labels;

import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.job.Bands;

/** A part as a small rectangle, its length across the page: heavy and named where it is banded, with an arrow if it has a grain. */
record EdgeDiagram(Bands bands, boolean grained) {
    static final EdgeDiagram NONE = new EdgeDiagram(Bands.NONE, false);

    private static final double BAND = 2.2;

    /** The edges lie as they do on an unturned part in the drawing. */
    void paint(Surface surface, Box room) {
        if (bands.isBare() && !grained) {
            return;
        }
        TextStyle style = TextStyle.plain(Math.min(6.5, room.height() / 5));
        double margin = style.size() + BAND / 2;
        Box part = room.inset(margin, margin, margin, margin + Math.max(0, room.height() - 0.85 * room.width()));
        surface.outline(part, Colour.INK, 0.4);
        for (int edge = 0; edge < 4; edge++) {
            if (!bands.all().get(edge).isEmpty()) {
                paintBand(surface, part, edge, style);
            }
        }
        if (grained) {
            paintArrow(surface, part.x() + 3, part.right() - 3, part.centreY());
        }
    }

    private static void paintBand(Surface surface, Box part, int edge, TextStyle style) {
        double away = BAND / 2 + 0.55 * style.size();
        boolean first = edge % 2 == 0;
        String name = Bands.EDGE_NAMES.get(edge);
        if (edge < 2) {
            double y = first ? part.bottom() : part.y();
            surface.line(part.x(), y, part.right(), y, Colour.INK, BAND);
            surface.centredText(name, part.centreX(), y + (first ? away : -away), style, false);
        } else {
            double x = first ? part.x() : part.right();
            surface.line(x, part.y(), x, part.bottom(), Colour.INK, BAND);
            surface.centredText(name, x + (first ? -away : away), part.centreY(), style, true);
        }
    }

    private static void paintArrow(Surface surface, double left, double right, double y) {
        surface.line(left, y, right, y, Colour.INK, 0.7);
        for (double side : new double[] {-2, 2}) {
            surface.line(left, y, left + 3, y + side, Colour.INK, 0.7);
            surface.line(right, y, right - 3, y + side, Colour.INK, 0.7);
        }
    }
}
