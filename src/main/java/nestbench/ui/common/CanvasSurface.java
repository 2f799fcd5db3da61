package nestbench.ui.common;

import javafx.scene.image.Image;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import nestbench.drawing.Box;
import nestbench.drawing.Colour;
import nestbench.drawing.Surface;
import nestbench.drawing.TextStyle;
import nestbench.words.Words;

/** A JavaFX canvas as a surface. */
public final class CanvasSurface implements Surface {
    /** Text is measured at one size and scaled, so that each label is laid out once however the view is zoomed. */
    private static final double MEASURING_SIZE = 100;

    private record Measured(String text, boolean bold) {}

    private final GraphicsContext graphics;
    private final Text ruler = new Text();
    private final Map<Measured, Double> widths = new HashMap<>();

    public CanvasSurface(Canvas canvas) {
        graphics = canvas.getGraphicsContext2D();
    }

    /** Wipes the canvas, and returns its box. */
    public Box clear() {
        Box whole = new Box(
                0, 0, graphics.getCanvas().getWidth(), graphics.getCanvas().getHeight());
        graphics.clearRect(0, 0, whole.width(), whole.height());
        return whole;
    }

    @Override
    public void fill(Box box, Colour colour) {
        graphics.setFill(paint(colour));
        graphics.fillRect(box.x(), box.y(), box.width(), box.height());
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Colour colour, double thickness) {
        strokeWith(colour, thickness);
        graphics.strokeLine(x1, y1, x2, y2);
    }

    @Override
    public void outline(Box box, Colour colour, double thickness) {
        strokeWith(colour, thickness);
        graphics.strokeRect(box.x(), box.y(), box.width(), box.height());
    }

    @Override
    public void disc(double centreX, double centreY, double radius, Colour colour, double thickness) {
        graphics.setFill(paint(colour));
        graphics.fillOval(centreX - radius, centreY - radius, 2 * radius, 2 * radius);
        strokeWith(Colour.INK, thickness);
        graphics.strokeOval(centreX - radius, centreY - radius, 2 * radius, 2 * radius);
    }

@Override public void picture(byte[] png, Box box) { graphics.drawImage(new Image(new ByteArrayInputStream(png)), box.x(), box.y(), box.width(), box.height()); }


    @Override
    public void text(String text, double x, double y, TextStyle style, boolean upright) {
        graphics.save();
        graphics.translate(x, y);
        graphics.rotate(upright ? -90 : 0);
        graphics.setFont(font(style.size(), style.bold()));
        graphics.setFill(paint(style.colour()));
        graphics.fillText(text, 0, 0);
        graphics.restore();
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        graphics.save();
        graphics.beginPath();
        graphics.rect(box.x(), box.y(), box.width(), box.height());
        graphics.clip();
        painting.run();
        graphics.restore();
    }

    @Override
    public double widthOf(String text, TextStyle style) {
        return widths.computeIfAbsent(new Measured(text, style.bold()), this::measure) * style.size() / MEASURING_SIZE;
    }

    private double measure(Measured label) {
        ruler.setFont(font(MEASURING_SIZE, label.bold()));
        ruler.setText(label.text());
        return ruler.getLayoutBounds().getWidth();
    }

    private void strokeWith(Colour colour, double thickness) {
        graphics.setStroke(paint(colour));
        graphics.setLineWidth(thickness);
    }

    private static Font font(double size, boolean bold) {
        return Font.font(Fonts.familyFor(Words.language()), bold ? FontWeight.BOLD : FontWeight.NORMAL, size);
    }

    private static Color paint(Colour colour) {
        return Color.rgb(colour.red(), colour.green(), colour.blue());
    }
}
