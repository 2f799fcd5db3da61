package nestbench.drawing.surface;

/** How a line of text looks. */
public record TextStyle(double size, boolean bold, Colour colour) {
    public static TextStyle plain(double size) {
        return new TextStyle(size, false, Colour.INK);
    }

    public static TextStyle strong(double size) {
        return new TextStyle(size, true, Colour.INK);
    }

    public static TextStyle faint(double size) {
        return new TextStyle(size, false, Colour.FAINT_INK);
    }

    public TextStyle in(Colour other) {
        return new TextStyle(size, bold, other);
    }
}
