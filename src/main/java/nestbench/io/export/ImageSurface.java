package nestbench.io.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import nestbench.drawing.Box;
import nestbench.drawing.Colour;
import nestbench.drawing.Surface;
import nestbench.drawing.TextStyle;

/** An image in memory, drawn with Java 2D, which needs no display. */
final class ImageSurface implements Surface {
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private final Graphics2D graphics;
    private final Map<Typeface, Font> fonts = new EnumMap<>(Typeface.class);

    ImageSurface(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    @Override
    public void fill(Box box, Colour colour) {
        graphics.setColor(new Color(colour.rgb()));
        graphics.fill(rectangle(box));
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Colour colour, double thickness) {
        stroke(new Line2D.Double(x1, y1, x2, y2), colour, thickness);
    }

    @Override
    public void outline(Box box, Colour colour, double thickness) {
        stroke(rectangle(box), colour, thickness);
    }

    @Override
    public void disc(double centreX, double centreY, double radius, Colour colour, double thickness) {
        Ellipse2D circle = new Ellipse2D.Double(centreX - radius, centreY - radius, 2 * radius, 2 * radius);
        graphics.setColor(new Color(colour.rgb()));
        graphics.fill(circle);
        stroke(circle, Colour.INK, thickness);
    }

    @Override
    public void text(String text, double x, double y, TextStyle style, boolean upright) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y);
        graphics.rotate(upright ? -Math.PI / 2 : 0);
        graphics.setColor(new Color(style.colour().rgb()));
        for (Typeface.Run run : runs(text)) {
            Font font = font(run.face()).deriveFont(style.bold() ? Font.BOLD : Font.PLAIN, (float) style.size());
            graphics.setFont(font);
            graphics.drawString(run.text(), 0, 0);
            graphics.translate(font.getStringBounds(run.text(), UNHINTED).getWidth(), 0);
        }
        graphics.setTransform(before);
    }

    @Override
    public double widthOf(String text, TextStyle style) {
        return runs(text).stream()
                .mapToDouble(run -> font(run.face())
                        .deriveFont(style.bold() ? Font.BOLD : Font.PLAIN, (float) style.size())
                        .getStringBounds(run.text(), UNHINTED)
                        .getWidth())
                .sum();
    }

    private void stroke(Shape shape, Colour colour, double thickness) {
        graphics.setColor(new Color(colour.rgb()));
        graphics.setStroke(new BasicStroke((float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
        graphics.draw(shape);
    }

    private List<Typeface.Run> runs(String text) {
        return Typeface.runs(text, (face, character) -> font(face).canDisplay(character));
    }

    private Font font(Typeface face) {
        return fonts.computeIfAbsent(face, ImageSurface::load);
    }

    private static Font load(Typeface face) {
        try (InputStream in = face.open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("A font that ships with Nestbench cannot be loaded", e);
        }
    }

    private static Rectangle2D rectangle(Box box) {
        return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
    }
}
