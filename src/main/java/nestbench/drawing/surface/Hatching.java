package nestbench.drawing.surface;

/** The slanting lines that mark waste. */
public final class Hatching {
    public static final Colour COLOUR = Colour.of(0x9aa3ad);
    /** From line to line, along either axis. */
    public static final int SPACING = 6;

    public static final double THICKNESS = 0.5;

    private Hatching() {}

    static void drawLines(Surface surface, Box box, double origin) {
        surface.fill(box, Colour.PAPER);
        double phase = (origin - box.x() - box.y()) % SPACING + SPACING;
        for (double reach = phase; reach < box.width() + box.height(); reach += SPACING) {
            double down = Math.min(reach, box.height());
            double along = Math.min(reach, box.width());
            surface.line(
                    box.x() + reach - down,
                    box.y() + down,
                    box.x() + along,
                    box.y() + reach - along,
                    COLOUR,
                    THICKNESS);
        }
    }
}
