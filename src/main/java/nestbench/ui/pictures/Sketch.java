package nestbench.ui.pictures;

import javafx.geometry.Point2D;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;

/** Strokes for a small picture of a sheet. Places are hundredths of the sheet, from its top left corner. */
public final class Sketch {
    private static final Colour ACCENT = Colour.of(0x0550ae);

    private static final Colour HATCH = Colour.of(0x9aa3ad);
    private static final double HATCH_GAP = 5;
    private static final double ARROW_HEAD = 3.5;
    private static final double TEXT_SIZE = 10;

    private final Surface surface;
    private final Box sheet;
    private final boolean turned;

    Sketch(Surface surface, Box sheet, boolean turned) {
        this.surface = surface;
        this.sheet = sheet;
        this.turned = turned;
    }

    /** The same picture with its axes swapped about the bottom left corner. */
    Sketch turned() {
        return new Sketch(surface, sheet, !turned);
    }

    void waste(double x, double y, double width, double height) {
        Box box = box(x, y, width, height);
        surface.fill(box, Colour.PAPER);
        surface.clipped(box, () -> {
            for (double from = box.x() - box.height(); from < box.right(); from += HATCH_GAP) {
                surface.line(from, box.bottom(), from + box.height(), box.y(), HATCH, 0.6);
            }
        });
        surface.outline(box, Colour.FAINT_INK, 0.8);
    }

    void part(double x, double y, double width, double height) {
        block(x, y, width, height, Colour.ofItem(0), "");
    }

    /** A part, or a sheet, that the rule is about. */
    void litPart(double x, double y, double width, double height) {
        block(x, y, width, height, Colour.ofItem(1), "");
    }

    void block(double x, double y, double width, double height, Colour colour, String label) {
        Box box = box(x, y, width, height);
        surface.fill(box, colour);
        surface.outline(box, Colour.FAINT_INK, 0.8);
        surface.centredText(label, box.centreX(), box.centreY(), TextStyle.strong(TEXT_SIZE), false);
    }

    void defect(double x, double y, double width, double height) {
        surface.fill(box(x, y, width, height), Colour.WARNING);
    }

    /** So many equal parts side by side, in the tint of an item. */
    void grid(double x, double y, double width, double height, int columns, int rows, int item) {
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                block(
                        x + column * width / columns,
                        y + row * height / rows,
                        width / columns,
                        height / rows,
                        Colour.ofItem(item),
                        "");
            }
        }
    }

    /** A strip with two staggered rows of discs, which run along its longer side. */
    void discs(double x, double y, double width, double height) {
        Box box = box(x, y, width, height);
        boolean along = box.width() > box.height();
        double rowPitch = Math.sqrt(3);
        double radius = Math.min(box.width(), box.height()) / (2 + rowPitch);
        for (int place = 1; (place + 1) * radius <= Math.max(box.width(), box.height()); place++) {
            double on = place * radius;
            double off = radius * (1 + place % 2 * rowPitch);
            surface.disc(
                    box.x() + (along ? on : off),
                    box.y() + (along ? off : on),
                    0.88 * radius,
                    Colour.ofItem(along ? 0 : 1),
                    0.5);
        }
        surface.outline(box, Colour.FAINT_INK, 0.8);
    }

    void cut(double x1, double y1, double x2, double y2) {
        line(point(x1, y1), point(x2, y2), 2);
    }

    void arrow(double x1, double y1, double x2, double y2) {
        Point2D tail = point(x1, y1);
        Point2D tip = point(x2, y2);
        Point2D back = tail.subtract(tip).normalize().multiply(ARROW_HEAD);
        line(tail, tip, 1.2);
        line(tip, tip.add(back).add(back.getY(), -back.getX()), 1.2);
        line(tip, tip.add(back).add(-back.getY(), back.getX()), 1.2);
    }

    /** An arrow with two heads. */
    void measure(double x1, double y1, double x2, double y2) {
        arrow(x1, y1, x2, y2);
        arrow(x2, y2, x1, y1);
    }

    private void line(Point2D from, Point2D to, double thickness) {
        surface.line(from.getX(), from.getY(), to.getX(), to.getY(), ACCENT, thickness);
    }

    private Box box(double x, double y, double width, double height) {
        Point2D one = point(x, y);
        Point2D other = point(x + width, y + height);
        return new Box(
                Math.min(one.getX(), other.getX()),
                Math.min(one.getY(), other.getY()),
                Math.abs(one.getX() - other.getX()),
                Math.abs(one.getY() - other.getY()));
    }

    private Point2D point(double x, double y) {
        return new Point2D(
                sheet.x() + sheet.width() * (turned ? 100 - y : x) / 100,
                sheet.y() + sheet.height() * (turned ? 100 - x : y) / 100);
    }
}
