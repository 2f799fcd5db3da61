package nestbench.ui.common;

import atlantafx.base.theme.PrimerDark;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.ImagePattern;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.stage.Screen;
import javafx.stage.Window;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.DarkColours;
import nestbench.drawing.surface.Hatching;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;
import nestbench.words.Words;

/** A JavaFX canvas as a surface, in the colours of the window's theme. When the theme changes, it paints itself again. */
public final class CanvasSurface implements Surface {
    /** Text is measured at one size and scaled, so that each label is laid out once however the view is zoomed. */
    private static final double MEASURING_SIZE = 100;

    private static final String DARK_THEME = new PrimerDark().getUserAgentStylesheet();

    private record Measured(String text, boolean bold) {}

    private final GraphicsContext graphics;
    private final Text ruler = new Text();
    private final Map<Measured, Double> widths = new HashMap<>();

    /** All that was drawn since the canvas was last wiped. */
    private final List<Runnable> strokes = new ArrayList<>();

    private boolean dark = isThemeDark();

    public CanvasSurface(Canvas canvas) {
        graphics = canvas.getGraphicsContext2D();
        // The theme cannot be observed, but the background that it gives a window can. A popup has none, and catches up
        // as it opens.
        canvas.sceneProperty()
                .flatMap(Scene::rootProperty)
                .flatMap(root -> root instanceof Region region ? region.backgroundProperty() : null)
                .subscribe(background -> followTheme());
        canvas.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .subscribe(showing -> followTheme());
    }

    /** Wipes the canvas, and returns its box. */
    public Box clear() {
        strokes.clear();
        dark = isThemeDark();
        return wipe();
    }

    @Override
    public void fill(Box box, Colour colour) {
        draw(() -> {
            graphics.setFill(paint(colour));
            graphics.fillRect(box.x(), box.y(), box.width(), box.height());
        });
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Colour colour, double thickness) {
        draw(() -> {
            strokeWith(colour, thickness);
            graphics.strokeLine(x1, y1, x2, y2);
        });
    }

    /** With a tile, since long slanting lines take most of a frame where there is no graphics card. */
    @Override
    public void hatch(Box box, double origin) {
        draw(() -> {
            graphics.setFill(
                    new ImagePattern(hatchTile(), Math.rint(origin), 0, Hatching.SPACING, Hatching.SPACING, false));
            graphics.fillRect(box.x(), box.y(), box.width(), box.height());
        });
    }

    @Override
    public void outline(Box box, Colour colour, double thickness) {
        draw(() -> {
            strokeWith(colour, thickness);
            graphics.strokeRect(box.x(), box.y(), box.width(), box.height());
        });
    }

    @Override
    public void disc(double centreX, double centreY, double radius, Colour colour, double thickness) {
        draw(() -> {
            graphics.setFill(paint(colour));
            graphics.fillOval(centreX - radius, centreY - radius, 2 * radius, 2 * radius);
            strokeWith(Colour.INK, thickness);
            graphics.strokeOval(centreX - radius, centreY - radius, 2 * radius, 2 * radius);
        });
    }

    @Override
    public void picture(byte[] png, Box box) {
        Image image = new Image(new ByteArrayInputStream(png));
        draw(() -> graphics.drawImage(image, box.x(), box.y(), box.width(), box.height()));
    }

    @Override
    public void text(String text, double x, double y, TextStyle style, boolean upright) {
        draw(() -> {
            graphics.save();
            graphics.translate(x, y);
            graphics.rotate(upright ? -90 : 0);
            graphics.setFont(font(style.size(), style.bold()));
            graphics.setFill(paint(style.colour()));
            graphics.fillText(text, 0, 0);
            graphics.restore();
        });
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        draw(() -> {
            graphics.save();
            graphics.beginPath();
            graphics.rect(box.x(), box.y(), box.width(), box.height());
            graphics.clip();
        });
        painting.run();
        draw(graphics::restore);
    }

    @Override
    public double widthOf(String text, TextStyle style) {
        return widths.computeIfAbsent(new Measured(text, style.bold()), this::measure) * style.size() / MEASURING_SIZE;
    }

    private void draw(Runnable stroke) {
        strokes.add(stroke);
        stroke.run();
    }

    private void followTheme() {
        if (dark != isThemeDark()) {
            dark = !dark;
            wipe();
            strokes.forEach(Runnable::run);
        }
    }

    private static boolean isThemeDark() {
        return DARK_THEME.equals(Application.getUserAgentStylesheet());
    }

    private Box wipe() {
        Box whole = new Box(
                0, 0, graphics.getCanvas().getWidth(), graphics.getCanvas().getHeight());
        graphics.clearRect(0, 0, whole.width(), whole.height());
        return whole;
    }

    private Image hatchTile() {
        int side = Hatching.SPACING * (int) Math.ceil(Screen.getPrimary().getOutputScaleX());
        Color paper = paint(Colour.PAPER);
        Color line = paper.interpolate(
                paint(Hatching.COLOUR), Math.min(1, 1.4 * Hatching.THICKNESS * side / Hatching.SPACING));
        WritableImage tile = new WritableImage(side, side);
        for (int x = 0; x < side; x++) {
            for (int y = 0; y < side; y++) {
                tile.getPixelWriter().setColor(x, y, x + y == side - 1 ? line : paper);
            }
        }
        return tile;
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

    private Color paint(Colour onPaper) {
        Colour colour = dark ? DarkColours.of(onPaper) : onPaper;
        return Color.rgb(colour.red(), colour.green(), colour.blue());
    }
}
