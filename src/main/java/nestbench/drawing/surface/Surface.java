package nestbench.drawing.surface;

/** A device to draw on. The abstract methods are all that a new device needs. */
public interface Surface extends TextMetrics {
    /** How far the middle of a digit stands above the baseline, as a share of the text's size. */
    double HALF_DIGIT_HEIGHT = 0.36;

    void fill(Box box, Colour colour);

    void line(double x1, double y1, double x2, double y2, Colour colour, double thickness);

    void outline(Box box, Colour colour, double thickness);

    /** A filled circle with an outline in ink. */
    void disc(double centreX, double centreY, double radius, Colour colour, double thickness);

    /** A PNG, stretched over the box. */
    void picture(byte[] png, Box box);

    /** Paints only what falls within the box. */
    void clipped(Box box, Runnable painting);

    /** Text from a point on its baseline; upright text reads from the bottom up. */
    void text(String text, double x, double y, TextStyle style, boolean upright);

    default void text(String text, double x, double y, TextStyle style) {
        text(text, x, y, style, false);
    }

    /** Fills the box with paper and {@link Hatching}, of which one line is where x + y equals the origin. */
    default void hatch(Box box, double origin) {
        Hatching.drawLines(this, box, origin);
    }

    /** Cut short if it is wider than the room. */
    default void textWithin(String text, double x, double y, double room, TextStyle style) {
        text(shortened(text, room, style), x, y, style);
    }

    default void textEndingAt(String text, double right, double y, TextStyle style) {
        text(text, right - widthOf(text, style), y, style);
    }

    default void centredText(String text, double centreX, double centreY, TextStyle style, boolean upright) {
        double halfWidth = widthOf(text, style) / 2;
        double drop = HALF_DIGIT_HEIGHT * style.size();
        text(
                text,
                upright ? centreX + drop : centreX - halfWidth,
                upright ? centreY + halfWidth : centreY + drop,
                style,
                upright);
    }

    /** The text on one line, cut short with an ellipsis if it is wider than the room. */
    default String shortened(String text, double room, TextStyle style) {
        String line = oneLine(text);
        return widthOf(line, style) <= room
                ? line
                : line.substring(0, lengthWithin(line, room - widthOf("…", style), style)) + "…";
    }

    private int lengthWithin(String line, double room, TextStyle style) {
        int end = 0;
        while (end < line.length() && widthOf(line.substring(0, line.offsetByCodePoints(end, 1)), style) <= room) {
            end = line.offsetByCodePoints(end, 1);
        }
        return end;
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\s]+", " ").strip();
    }
}
