package nestbench.drawing.surface;

/** Draws nothing. Painting on it shows what would fit, before any page is made. */
public record BlankSurface(TextMetrics metrics) implements Surface {
    @Override
    public void fill(Box box, Colour colour) {}

    @Override
    public void line(double x1, double y1, double x2, double y2, Colour colour, double thickness) {}

    @Override
    public void outline(Box box, Colour colour, double thickness) {}

    @Override
    public void disc(double centreX, double centreY, double radius, Colour colour, double thickness) {}

    @Override
    public void picture(byte[] png, Box box) {}

    @Override
    public void clipped(Box box, Runnable painting) {
        painting.run();
    }

    @Override
    public void text(String text, double x, double y, TextStyle style, boolean upright) {}

    @Override
    public double widthOf(String text, TextStyle style) {
        return metrics.widthOf(text, style);
    }
}
