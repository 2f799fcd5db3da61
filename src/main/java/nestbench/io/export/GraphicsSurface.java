package nestbench.io.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;
import nestbench.io.fonts.Run;
import nestbench.io.fonts.Typeface;
import nestbench.io.fonts.Typesetter;

/** Whatever Java 2D draws on: an image in memory, or a printer's page. Neither needs a display. */
final class GraphicsSurface implements Surface {

    private final Graphics2D graphics;

    GraphicsSurface(Graphics2D graphics) {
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
    public void picture(byte[] png, Box box) {
        BufferedImage image = LogoFile.decode(png);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        graphics.drawImage(
                image,
                new AffineTransform(
                        box.width() / image.getWidth(), 0, 0, box.height() / image.getHeight(), box.x(), box.y()),
                null);
    }

    @Override
    public void text(String text, double x, double y, TextStyle style, boolean upright) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y);
        graphics.rotate(upright ? -Math.PI / 2 : 0);
        for (Run run : Typesetter.runs(text)) {
            Shape outline = outlineOf(run, style.size());
            graphics.setColor(new Color(style.colour().rgb()));
            graphics.fill(outline);
            if (style.bold()) {
                // Stroking the outline would make a printer's data several times as large.
                graphics.fill(AffineTransform.getTranslateInstance(Typeface.BOLD_OUTLINE * style.size(), 0)
                        .createTransformedShape(outline));
            }
            graphics.translate(run.width() * style.size(), 0);
        }
        graphics.setTransform(before);
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        Shape before = graphics.getClip();
        graphics.clip(rectangle(box));
        painting.run();
        graphics.setClip(before);
    }

    @Override
    public double widthOf(String text, TextStyle style) {
        return Typesetter.METRICS.widthOf(text, style);
    }

    /** As outlines, since a printer that is given text may set it in a font of its own. */
    private static Shape outlineOf(Run run, double size) {
        return AffineTransform.getScaleInstance(size, size).createTransformedShape(Typesetter.outlineOf(run));
    }

    private void stroke(Shape shape, Colour colour, double thickness) {
        graphics.setColor(new Color(colour.rgb()));
        graphics.setStroke(new BasicStroke((float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
        graphics.draw(shape);
    }

    private static Rectangle2D rectangle(Box box) {
        return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
    }
}
